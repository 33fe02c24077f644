"""Runs on executors: pipes the batches of a partition through a Node process."""

from __future__ import annotations

import os
import pkgutil
import socket
import subprocess
import tempfile
from collections.abc import Iterable, Iterator

import pyarrow as pa
from pyspark import SparkFiles

from . import ipc
from .channel import Json, receive, send
from .failure import Failure, failure


class Node:
    """A Node process, which ends when this one does. Its standard output is the executor's log."""

    def __init__(self, command: str) -> None:
        # Spark removes this folder when the application ends.
        folder = tempfile.mkdtemp(prefix="foldframe-", dir=SparkFiles.getRootDirectory())
        script = os.path.abspath(os.path.join(folder, "runtime.cjs"))
        with open(script, "wb") as file:
            file.write(pkgutil.get_data(__package__, "runtime.cjs") or b"")
        ours, theirs = socket.socketpair()
        with ours, theirs:
            try:
                self.process = subprocess.Popen(
                    [command, script, str(theirs.fileno())],
                    stdin=subprocess.DEVNULL,
                    stdout=2,
                    pass_fds=[theirs.fileno()],
                )
            except OSError as error:
                raise failure(
                    "SPARK_NODE_NOT_FOUND",
                    f'An executor cannot start "{command}": {error.strerror}. Install Node 20 or '
                    "later on every worker, or give its path there as the option node.",
                ) from None
            self.input, self.output = ours.makefile("wb"), ours.makefile("rb")

    def ask(self, header: Json, body: bytes | memoryview = b"") -> Iterator[pa.RecordBatch]:
        """Sends one message, and gives the rows that Node answers it with."""
        try:
            send(self.input, header, body)
            while (reply := receive(self.output))[0]["kind"] == "rows":
                yield from ipc.decode(reply[1]).to_batches()
        except (EOFError, OSError):
            raise failure(
                "SPARK_NODE_EXITED",
                f"Node ended on an executor with status {self.end()}. See the executor's log: it "
                "may have run out of memory, or be older than version 20.",
            ) from None
        if reply[0]["kind"] == "failed":
            raise Failure(reply[0])

    def end(self) -> int:
        try:
            return self.process.wait(1)
        except subprocess.TimeoutExpired:
            self.process.kill()
            return self.process.wait()


# Spark reuses a Python worker, and so the next task finds Node started and its loops compiled.
_idle: dict[str, Node] = {}


def run_stage(
    command: str, stage: bytes, batches: Iterable[pa.RecordBatch]
) -> Iterator[pa.RecordBatch]:
    node = _idle.pop(command, None)
    if node is None or node.process.poll() is not None:
        node = Node(command)
    try:
        yield from node.ask({"kind": "start"}, stage)
        for batch in batches:
            yield from node.ask({"kind": "rows"}, ipc.encode(batch))
        yield from node.ask({"kind": "end"})
    except BaseException:
        node.process.kill()
        node.process.wait()
        raise
    _idle[command] = node
