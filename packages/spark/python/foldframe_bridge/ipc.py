"""Rows as a whole Arrow IPC stream."""

from __future__ import annotations

import pyarrow as pa


def encode(batch: pa.RecordBatch) -> memoryview:
    sink = pa.BufferOutputStream()
    with pa.ipc.new_stream(sink, batch.schema) as writer:
        writer.write_batch(batch)
    return memoryview(sink.getvalue())


def decode(data: bytes | memoryview) -> pa.Table:
    return pa.ipc.open_stream(data).read_all()
