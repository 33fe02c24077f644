"""Times Spark's own average and a pandas aggregate, and prints the medians as JSON."""

import json
import sys
import time
from statistics import median

import pandas as pd
from pyspark.sql import Column, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.pandas.functions import pandas_udf

master, path, runs = sys.argv[1:]
spark = SparkSession.builder.master(master).config("spark.ui.enabled", "false").getOrCreate()
frame = spark.read.parquet(path)


@pandas_udf("double")  # type: ignore[call-overload, untyped-decorator]
def pandas_average(values: pd.Series) -> float:
    return float(values.mean())


def millis(average: Column) -> float:
    times = []
    for _ in range(int(runs) + 2):
        start = time.perf_counter()
        frame.groupBy("few").agg(average).collect()
        times.append((time.perf_counter() - start) * 1000)
    return median(times[2:])


print(json.dumps({"builtIn": millis(F.avg("x")), "pandas": millis(pandas_average("x"))}))
spark.stop()
