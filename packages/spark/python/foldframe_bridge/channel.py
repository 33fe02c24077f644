"""Messages over a pipe: two 32-bit lengths, a header in JSON, and a body of bytes."""

from __future__ import annotations

import json
import struct
from typing import IO, Any

Json = dict[str, Any]

LENGTHS = struct.Struct("<II")


def send(pipe: IO[bytes], header: Json, body: bytes | memoryview = b"") -> None:
    text = json.dumps(header).encode()
    pipe.write(LENGTHS.pack(len(text), len(body)) + text)
    pipe.write(body)
    pipe.flush()


def receive(pipe: IO[bytes]) -> tuple[Json, bytes]:
    """The next message. Raises `EOFError` once the other side has gone."""
    header_length, body_length = LENGTHS.unpack(_exactly(pipe, LENGTHS.size))
    return json.loads(_exactly(pipe, header_length)), _exactly(pipe, body_length)


def _exactly(pipe: IO[bytes], count: int) -> bytes:
    data = pipe.read(count)
    if len(data) < count:
        raise EOFError
    return data
