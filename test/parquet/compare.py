"""Compares what foldframe read and wrote again with what pyarrow reads from the original files."""

import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq


def texts(table: pa.Table) -> list[str]:
    """One for each column. Unlike values, they are equal for NaN and tell the two zeros apart."""
    return [repr(column.cast(countable(column.type)).to_pylist()) for column in table.columns]


def countable(kind: pa.DataType) -> pa.DataType:
    """With numbers for timestamps, since Python has no dates after the year 9999."""
    if pa.types.is_struct(kind):
        return pa.struct([field.with_type(countable(field.type)) for field in kind])
    return pa.int64() if pa.types.is_timestamp(kind) else kind


def verdict(original: Path, results: Path) -> str | None:
    """Says what differs, if anything does."""
    read = pa.ipc.open_file(results / f"{original.name}.arrow").read_all()
    written = pq.read_table(results / original.name, page_checksum_verification=True)
    if texts(written) != texts(read):
        return "it was written with other values"
    if original.name in BEYOND_PYARROW:
        found = texts(read)
        return None if found == [repr(BEYOND_PYARROW[original.name])] else f"it was read as {found}"
    expected = pq.ParquetFile(original, coerce_int96_timestamp_unit="us").read()
    if expected.column_names != read.column_names:
        return f"its columns were read as {read.column_names}"
    pairs = zip(texts(read), texts(expected.cast(read.schema)))
    for name, (ours, theirs) in zip(read.column_names, pairs):
        if ours != theirs:
            return f"{name} was read as {ours[:200]}, not {theirs[:200]}"
    return None


# Files that pyarrow refuses or misreads, with the values that the suite's notes give.
BEYOND_PYARROW: dict[str, list[object]] = {
    "incorrect_map_schema.parquet": [[("parent", "another"), ("name", "report")]],
    "int96_from_spark.parquet": [
        *(1704141296123456, 1704070800000000, 253402225200000000, 1735599600000000),
        *(None, 9089380393200000000),
    ],
}

if __name__ == "__main__":
    suite, folder = Path(sys.argv[1]), Path(sys.argv[2])
    names = sorted(path.name for path in folder.glob("*.parquet"))
    faults = [f"{name}: {fault}" for name in names if (fault := verdict(suite / name, folder))]
    print(*faults, f"{len(names) - len(faults)} passed, {len(faults)} failed", sep="\n")
    sys.exit(1 if faults or not names else 0)
