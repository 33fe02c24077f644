"""Runs notebooks on the tslab kernel of the working directory, and saves their outputs in place.

A cell with the metadata `"complete": true` is not run: its output is what the kernel offers to
complete its text with. The kernel is registered in this Python's virtual environment only.
"""

import asyncio
import json
import sys
from pathlib import Path
from typing import Any

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import run_sync
from nbclient import NotebookClient

KERNELS = Path(sys.prefix, "share", "jupyter", "kernels")
SECONDS = 180

# nbformat has no annotations.
notebook_format: Any = nbformat


def register_kernel() -> None:
    tslab = Path("node_modules", "tslab", "bin", "tslab").resolve()
    spec = {
        "argv": ["node", str(tslab), "kernel", "--config-path", "{connection_file}"],
        "display_name": "TypeScript",
        "language": "typescript",
    }
    (KERNELS / "tslab").mkdir(parents=True, exist_ok=True)
    (KERNELS / "tslab" / "kernel.json").write_text(json.dumps(spec))


async def complete(client: NotebookClient, code: str) -> list[str]:
    assert client.kc is not None
    reply = await client.async_wait_for_reply(client.kc.complete(code))
    assert reply is not None
    return list(reply["content"]["matches"])


async def execute(path: Path) -> None:
    notebook = notebook_format.read(path, as_version=4)
    kernel = AsyncKernelManager(
        kernel_name="tslab",
        kernel_spec_manager=KernelSpecManager(kernel_dirs=[str(KERNELS)]),
        ip="127.0.0.1",
    )
    client = NotebookClient(
        notebook,
        km=kernel,
        timeout=SECONDS,
        startup_timeout=SECONDS,
        allow_errors=True,
        record_timing=False,
        coalesce_streams=True,
    )
    count = 0
    async with client.async_setup_kernel(cleanup_kc=True):
        for index, cell in enumerate(notebook.cells):
            if cell.metadata.get("complete"):
                text = " ".join(await complete(client, cell.source))
                cell.outputs = [notebook_format.v4.new_output("stream", text=text)]
            elif cell.cell_type == "code":
                count += 1
                await client.async_execute_cell(cell, index, execution_count=count)
                # For 200 ms after an error, tslab drops every request to run a cell.
                if any(output.get("name") == "stderr" for output in cell.outputs):
                    await asyncio.sleep(1)
    notebook_format.write(notebook, path)


if __name__ == "__main__":
    register_kernel()
    for argument in sys.argv[1:]:
        run_sync(execute)(Path(argument))
