"""Turns the terms of `lower/steps.ts` into columns."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from pyspark.sql import Column, Window
from pyspark.sql import functions as F
from pyspark.sql.types import DataType, StructField

from .channel import Json


def data_type(description: Any) -> DataType:  # noqa: ANN401
    field = {"name": "", "type": description, "nullable": True, "metadata": {}}
    return StructField.fromJson(field).dataType


def column(term: Json, variables: Mapping[int, Column] | None = None) -> Column:
    """`variables` are those of the lambdas around the term."""
    bound = variables or {}
    part = partial(column, variables=bound)
    op = term["op"]
    if op == "column":
        return F.col(term["name"])
    if op == "variable":
        return bound[term["id"]]
    if op == "literal":
        return F.lit(term["value"])
    if op == "call" and term["args"] and term["args"][-1]["op"] == "lambda":
        args = [_lambda(arg, bound) if arg["op"] == "lambda" else part(arg) for arg in term["args"]]
        return getattr(F, term["name"])(*args)  # type: ignore[no-any-return]
    if op == "call":
        # The name is from our table of functions. The quotes let it be an operator.
        return F.call_function(f"`{term['name']}`", *map(part, term["args"]))
    if op == "distinct":
        function: Any = {"count": F.count_distinct, "sum": F.sum_distinct}[term["name"]]
        return function(*map(part, term["args"]))  # type: ignore[no-any-return]
    if op == "cast":
        value, wanted = part(term["input"]), data_type(term["type"])
        return value.try_cast(wanted) if term["orNull"] else value.cast(wanted)
    if op == "extract":
        return part(term["input"])[part(term["key"])]
    if op == "case":
        first, *rest = [(part(when), part(then)) for when, then in term["branches"]]
        result = F.when(*first)
        for branch in rest:
            result = result.when(*branch)
        return result.otherwise(part(term["otherwise"]))
    if op == "over":
        return _over(term)
    raise ValueError(f"No term is called {op}.")


def _lambda(term: Json, outer: Mapping[int, Column]) -> Callable[..., Column]:
    def body(*values: Column) -> Column:
        return column(term["body"], {**outer, **{i: values[n] for n, i in enumerate(term["ids"])}})

    # PySpark reads the number of variables from the signature.
    by_arity: list[Callable[..., Column]] = [
        lambda a: body(a),
        lambda a, b: body(a, b),
        lambda a, b, c: body(a, b, c),
    ]
    return by_arity[len(term["ids"]) - 1]


def sort_keys(keys: list[Json]) -> list[Column]:
    return [_sort_key(F.col(key["name"]), key["ascending"], key["nullsFirst"]) for key in keys]


def _sort_key(value: Column, ascending: bool, nulls_first: bool) -> Column:
    if ascending:
        return value.asc_nulls_first() if nulls_first else value.asc_nulls_last()
    return value.desc_nulls_first() if nulls_first else value.desc_nulls_last()


def _over(term: Json) -> Column:
    window = Window.partitionBy(*term["partitionBy"]).orderBy(*sort_keys(term["orderBy"]))
    if frame := term.get("frame"):
        between = window.rowsBetween if frame["unit"] == "rows" else window.rangeBetween
        window = between(
            Window.unboundedPreceding if frame["start"] is None else frame["start"],
            Window.unboundedFollowing if frame["end"] is None else frame["end"],
        )
    return column(term["input"]).over(window)
