"""Serves requests from standard input until it closes, and then takes all of Spark down."""

from __future__ import annotations

import os
import shutil
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from threading import Lock, Thread

from .channel import Json, receive, send
from .checks import check_java, check_packages, check_reachable
from .failure import report

STOP_SECONDS = 10


class Bridge:
    def __init__(self, folder: str) -> None:
        self.folder = folder
        # The JVM inherits standard output and may print, so replies get a descriptor of their own.
        self.output = os.fdopen(os.dup(1), "wb")
        os.dup2(2, 1)
        self.sending = Lock()
        self.requests: SimpleQueue[tuple[Json, bytes]] = SimpleQueue()
        self.stop_spark: Callable[[], None] = lambda: None

    def reply(self, header: Json, body: bytes | memoryview = b"") -> None:
        with self.sending, suppress(BrokenPipeError):
            send(self.output, header, body)

    def listen(self) -> None:
        """The pipe closes however the script ends, even by SIGKILL, and even while Spark starts."""
        try:
            while True:
                self.requests.put(receive(sys.stdin.buffer))
        finally:
            self.end()

    def serve(self) -> None:
        options, _ = self.requests.get()
        remote = "remote" in options
        check_packages(remote)
        if not remote:
            check_java()
        check_reachable(options)

        from .cluster import ConnectClient, OwnDriver
        from .frames import Builder
        from .query import Query

        name = os.path.join(self.folder, os.path.basename(self.folder))
        bundle = shutil.make_archive(name, "zip", self.folder, __package__)
        cluster = (ConnectClient if remote else OwnDriver)(options, bundle)
        self.stop_spark = cluster.stop
        self.reply({"kind": "ready"})
        running: dict[int, Query] = {}

        def run(query: Query) -> None:
            query.supervise()
            del running[query.request["id"]]

        while True:
            request, body = self.requests.get()
            if request["kind"] != "cancel":
                builder = Builder(cluster.spark, options["node"], body)
                running[request["id"]] = started = Query(cluster, builder, request, self.reply)
                Thread(target=run, args=[started], daemon=True).start()
            elif query := running.get(request["id"]):
                query.cancelled.set()

    def end(self) -> None:
        stopping = Thread(target=self.stop_spark, daemon=True)
        stopping.start()
        stopping.join(STOP_SECONDS)
        shutil.rmtree(self.folder, ignore_errors=True)
        # This process leads a group of its own, which holds the JVM and whatever that started.
        os.killpg(os.getpid(), signal.SIGKILL)


def main() -> None:
    bridge = Bridge(sys.argv[1])
    Thread(target=bridge.listen, daemon=True).start()
    try:
        bridge.serve()
    except Exception as error:
        bridge.reply({**report(error), "gone": True})
    finally:
        bridge.end()


main()
