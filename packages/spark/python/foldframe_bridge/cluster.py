"""The two ways to reach Spark, and the little that differs between them."""

from __future__ import annotations

import os
import sys
from typing import Any

from pyspark.sql import SparkSession

from .channel import Json


class Cluster:
    """A session that has been given our bundle."""

    spark: SparkSession

    def tag(self, name: str) -> None:
        """Names the jobs that this thread starts from now on."""
        raise NotImplementedError

    def cancel(self, name: str) -> None:
        raise NotImplementedError

    def lacks_executors(self) -> bool:
        return False

    def is_gone(self) -> bool:
        return False

    def stop(self) -> None:
        self.spark.stop()


class OwnDriver(Cluster):
    """A driver in a JVM that PySpark starts as a child of this process."""

    def __init__(self, options: Json, bundle: str) -> None:
        self.master: str = options["master"]
        conf = options["conf"]
        if "spark.pyspark.python" in conf:
            os.environ["PYSPARK_PYTHON"] = conf["spark.pyspark.python"]
        elif self.master.startswith("local"):
            os.environ["PYSPARK_PYTHON"] = sys.executable
        os.environ.pop("SPARK_REMOTE", None)
        self.spark = SparkSession.builder.master(self.master).config(map=conf).getOrCreate()
        self.context = self.spark.sparkContext
        self.context.addPyFile(bundle)
        gateway: Any = self.context._gateway
        self.jvm = gateway.proc

    def tag(self, name: str) -> None:
        self.context.setJobGroup(name, "foldframe", interruptOnCancel=True)

    def cancel(self, name: str) -> None:
        self.context.cancelJobGroup(name)

    def lacks_executors(self) -> bool:
        if not self.master.startswith("spark://"):
            return False
        # The list has the driver too.
        return len(self.context._jsc.sc().statusTracker().getExecutorInfos()) < 2

    def is_gone(self) -> bool:
        return self.jvm.poll() is not None or bool(self.context._jsc.sc().isStopped())

    def stop(self) -> None:
        try:
            self.spark.stop()
        finally:
            self.jvm.stdin.close()
            self.jvm.wait()


class ConnectClient(Cluster):
    """A session on a Spark Connect server."""

    def __init__(self, options: Json, bundle: str) -> None:
        from pyspark.sql.connect.client.retries import DefaultPolicy

        self.spark = SparkSession.builder.remote(options["remote"]).create()
        # By default a server that has gone is tried for ten minutes.
        session: Any = self.spark
        session.client.set_retry_policies([DefaultPolicy(max_retries=6, max_backoff=5000)])
        for key, value in options["conf"].items():
            self.spark.conf.set(key, value)
        self.spark.addArtifacts(bundle, pyfile=True)

    def tag(self, name: str) -> None:
        self.spark.addTag(name)

    def cancel(self, name: str) -> None:
        self.spark.interruptTag(name)

    def stop(self) -> None:
        # Releasing the session deletes its bundle, which Spark 4.0.1 may still ask for in the tasks
        # of later sessions, and fail them. So the server is left to expire it.
        self.spark.interruptAll()
