"""Turns the steps of `lower/steps.ts` into a DataFrame."""

from __future__ import annotations

from functools import partial, reduce

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql.types import StructType

from . import ipc
from .channel import Json
from .columns import column, sort_keys
from .node_task import run_stage


class Builder:
    """Has one method for each kind of step. Steps point into `body` for their bytes."""

    def __init__(self, spark: SparkSession, node: str, body: bytes) -> None:
        self.spark = spark
        self.node_command = node
        self.body = memoryview(body)

    def build(self, step: Json) -> DataFrame:
        inputs = [self.build(each) for each in step["inputs"]]
        frame: DataFrame = getattr(self, f"_{step['op']}")(step, *inputs)
        return frame

    def _local(self, step: Json) -> DataFrame:
        rows = ipc.decode(self.body[slice(*step["bytes"])])
        return self.spark.createDataFrame(rows, StructType.fromJson(step["schema"]))

    def _range(self, step: Json) -> DataFrame:
        return self.spark.range(step["count"])

    def _read(self, step: Json) -> DataFrame:
        reader = self.spark.read.format(step["format"]).options(**step["options"])
        if "schema" not in step:
            return reader.load(step["paths"])
        frame = reader.schema(StructType.fromJson(step["schema"])).load(step["paths"])
        return frame.toDF(*step["names"])

    def _select(self, step: Json, frame: DataFrame) -> DataFrame:
        return frame.select(*_named(step["columns"]))

    def _filter(self, step: Json, frame: DataFrame) -> DataFrame:
        return frame.filter(column(step["condition"]))

    def _aggregate(self, step: Json, frame: DataFrame) -> DataFrame:
        if not step["columns"]:
            return frame.select(*step["keys"]).distinct()
        return frame.groupBy(*step["keys"]).agg(*_named(step["columns"]))

    def _shuffle(self, step: Json, frame: DataFrame) -> DataFrame:
        if not step["by"]:
            frame = frame.repartition(1)
        elif step["ranged"]:
            frame = frame.repartitionByRange(*sort_keys(step["by"]))
        else:
            frame = frame.repartition(*[key["name"] for key in step["by"]])
        return frame.sortWithinPartitions(*sort_keys(step["order"]))

    def _sort(self, step: Json, frame: DataFrame) -> DataFrame:
        return frame.sortWithinPartitions(*sort_keys(step["order"]))

    def _hint(self, step: Json, frame: DataFrame) -> DataFrame:
        count = [] if step["partitions"] is None else [step["partitions"]]
        return frame.hint(step["name"], *count, *step["keys"])

    def _top(self, step: Json, frame: DataFrame) -> DataFrame:
        return frame.orderBy(*sort_keys(step["order"])).limit(step["count"])

    def _slice(self, step: Json, frame: DataFrame) -> DataFrame:
        frame = frame.coalesce(1)
        frame = frame.offset(step["offset"]) if step["offset"] else frame
        return frame if step["count"] is None else frame.limit(step["count"])

    def _union(self, _: Json, *frames: DataFrame) -> DataFrame:
        return reduce(lambda first, second: first.union(second), frames)

    def _join(self, step: Json, left: DataFrame, right: DataFrame) -> DataFrame:
        other = right.hint("broadcast") if step["broadcast"] else right
        return left.join(other, column(step["condition"]), step["type"])

    def _explode(self, step: Json, frame: DataFrame) -> DataFrame:
        return frame.select("*", column(step["generator"]).alias(*step["names"]))

    def _node(self, step: Json, frame: DataFrame) -> DataFrame:
        run = partial(run_stage, self.node_command, bytes(self.body[slice(*step["bytes"])]))
        return frame.mapInArrow(run, StructType.fromJson(step["schema"]))


def _named(columns: list[Json]) -> list[Column]:
    return [column(each["term"]).alias(each["name"]) for each in columns]
