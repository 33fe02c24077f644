"""Plays rounds on a local Spark: a round on each line of input, its answers on a line of output."""

import json
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypedDict

from py4j.protocol import Py4JJavaError
from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession


class Query(TypedDict):
    sql: str
    show: bool


class Round(TypedDict):
    timeZone: str
    setup: list[str]
    queries: list[Query]
    json: str


class Rows(TypedDict):
    names: list[str]
    types: list[str]
    rows: list[list[str | None]]
    shown: list[str]


class Failure(TypedDict):
    error: str
    message: str


# The tables have a dozen rows: compiling code and planning shuffles would be all of the cost.
SETTINGS = {
    "spark.master": "local[1]",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.log.level": "OFF",
    "spark.shuffle.compress": "false",
    "spark.python.sql.dataFrameDebugging.enabled": "false",
    "spark.sql.ansi.enabled": "true",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.artifact.isolation.enabled": "false",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.ui.explainMode": "simple",
}

SHOW_ARGUMENTS = [(20, 20, False), (5, 0, False), (2, 20, True)]


def answer(make_frame: Callable[[], DataFrame], show: bool) -> Rows | Failure:
    try:
        frame = make_frame()
        fields = frame.schema.fields
        names = [f"c{i}" for i in range(len(fields))]
        cells = frame.toDF(*names).selectExpr(*(f"CAST({name} AS STRING)" for name in names))
        return {
            "names": [field.name for field in fields],
            "types": [field.dataType.simpleString() for field in fields],
            "rows": [list(row) for row in cells.collect()],
            "shown": [frame._jdf.showString(*a) for a in SHOW_ARGUMENTS] if show else [],
        }
    except PySparkException as error:
        return {"error": error.getCondition() or "UNKNOWN", "message": str(error)[:300]}
    except Py4JJavaError as error:
        return {"error": "UNKNOWN", "message": str(error.java_exception.toString())[:300]}


def play(spark: SparkSession, game: Round, file: Path) -> list[Rows | Failure]:
    spark.conf.set("spark.sql.session.timeZone", game["timeZone"])
    for statement in game["setup"]:
        spark.sql(statement)
    file.write_text(game["json"], encoding="utf-8")
    answers = [answer(partial(spark.sql, q["sql"]), q["show"]) for q in game["queries"]]
    return [*answers, answer(partial(spark.read.json, str(file)), show=False)]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        builder = SparkSession.Builder().config("spark.sql.warehouse.dir", folder)
        spark = builder.config(map=dict(SETTINGS)).getOrCreate()
        try:
            for number, line in enumerate(sys.stdin.buffer):
                answers = play(spark, json.loads(line), Path(folder, f"{number}.json"))
                print(json.dumps(answers), flush=True)
        finally:
            spark.stop()


if __name__ == "__main__":
    main()
