"""Builds and runs foldframe's plans with PySpark. Executors import only `node_task`."""
