"""Errors that already have foldframe's code and wording."""

from __future__ import annotations

import base64
import json

from .channel import Json


class Failure(Exception):
    """Spark hands an executor's exception on as text, so the text holds all of it."""

    def __init__(self, header: Json) -> None:
        super().__init__(f"<foldframe:{base64.b64encode(json.dumps(header).encode()).decode()}>")


def failure(code: str, detail: str) -> Failure:
    return Failure({"code": code, "detail": detail})


def report(error: BaseException) -> Json:
    """What the Node side needs to make a `FoldframeError` of any exception."""
    condition = getattr(error, "getCondition", lambda: None)()
    return {"kind": "failed", "condition": condition, "text": f"{type(error).__name__}: {error}"}
