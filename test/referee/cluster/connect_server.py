"""A Spark Connect server on loopback, which runs until its standard input closes."""

import sys

from pyspark.sql import SparkSession

master, port, *settings = sys.argv[1:]
builder = SparkSession.builder.master(master)
for setting in [
    "spark.plugins=org.apache.spark.sql.connect.SparkConnectPlugin",
    "spark.connect.grpc.binding.address=127.0.0.1",
    f"spark.connect.grpc.binding.port={port}",
    "spark.ui.enabled=false",
    *settings,
]:
    builder = builder.config(*setting.split("=", 1))
spark = builder.getOrCreate()
print("ready", flush=True)
sys.stdin.read()
spark.stop()
