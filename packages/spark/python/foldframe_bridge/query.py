"""One request, on a thread of its own so that several can run and any can be cancelled."""

from __future__ import annotations

import time
from collections.abc import Callable
from contextlib import suppress
from threading import Event, Thread

from . import ipc
from .channel import Json
from .cluster import Cluster
from .failure import failure, report
from .frames import Builder

Reply = Callable[[Json, "bytes | memoryview"], None]

ROWS_IN_REPLY = 65536
EXECUTOR_WAIT_SECONDS = 120


class Query:
    def __init__(self, cluster: Cluster, builder: Builder, request: Json, reply: Reply) -> None:
        self.cluster, self.builder, self.request, self.reply = cluster, builder, request, reply
        self.name = f"foldframe-{request['id']}"
        self.cancelled = Event()
        self.thread = Thread(target=self._run, daemon=True)

    def supervise(self) -> None:
        """Runs the request, and returns when nothing of it is left on the cluster."""
        self.thread.start()
        served = time.monotonic()
        while self.thread.is_alive():
            self.thread.join(0.25)
            # If Spark has gone, the query's own thread says so.
            with suppress(Exception):
                if self.cancelled.is_set():
                    # Again and again, because a query may be between two of its jobs.
                    self.cluster.cancel(self.name)
                elif not self.cluster.lacks_executors():
                    served = time.monotonic()
                elif time.monotonic() - served > EXECUTOR_WAIT_SECONDS:
                    self._send(report(_no_executors()))
                    self.cancelled.set()

    def _run(self) -> None:
        try:
            self.cluster.tag(self.name)
            self._send({"kind": "done", **self._perform()})
        except Exception as error:
            try:
                gone = self.cluster.is_gone()
            except Exception:
                gone = True
            self._send({**report(error), "gone": gone})

    def _perform(self) -> Json:
        frame = self.builder.build(self.request["step"])
        kind = self.request["kind"]
        if kind == "schema":
            return {"schema": frame.schema.jsonValue()}
        if self.cancelled.is_set():
            return {}
        if kind == "write":
            writer = frame.write.format(self.request["format"]).options(**self.request["options"])
            writer.save(self.request["path"], partitionBy=self.request["partitionBy"] or None)
        else:
            for batch in frame.toArrow().to_batches(ROWS_IN_REPLY):
                if not self.cancelled.is_set():
                    self._send({"kind": "rows"}, ipc.encode(batch))
        return {}

    def _send(self, header: Json, body: bytes | memoryview = b"") -> None:
        self.reply({**header, "id": self.request["id"]}, body)


def _no_executors() -> Exception:
    return failure(
        "SPARK_NO_EXECUTORS",
        f"The master gave no executor in {EXECUTOR_WAIT_SECONDS} seconds. Check that it has "
        "workers with free cores and memory, and that they can reach spark.driver.host.",
    )
