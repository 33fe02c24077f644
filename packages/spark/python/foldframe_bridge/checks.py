"""Finds what is missing before Spark starts: Spark itself would say little, or wait for long."""

from __future__ import annotations

import os
import shutil
import socket
import sys
from importlib.util import find_spec
from urllib.parse import urlsplit

from .channel import Json
from .failure import failure

CONNECT_SECONDS = 10


def check_packages(remote: bool) -> None:
    needed = ["pyspark", "pyarrow", "pandas", *(["grpc", "grpc_status"] if remote else [])]
    missing = [name for name in needed if find_spec(name) is None]
    if not missing:
        from pyspark import __version__ as version

        missing = [] if version.startswith("4.") else [f"PySpark 4, only {version}"]
    if missing:
        raise failure(
            "SPARK_PYSPARK_NOT_FOUND",
            f"{sys.executable} has no {', '.join(missing)}. Run: pip install "
            f'"pyspark[{"connect" if remote else "sql"}]==4.0.*" "pandas<3", or name another '
            "Python in the option python.",
        )


def check_java() -> None:
    home = os.environ.get("JAVA_HOME")
    java = os.path.join(home, "bin", "java") if home else "java"
    if shutil.which(java) is None:
        raise failure(
            "SPARK_JAVA_NOT_FOUND",
            f'Spark cannot find "{java}". Install Java 17 or 21 and set JAVA_HOME, or use the '
            "option remote, which needs no Java here.",
        )


def check_reachable(options: Json) -> None:
    """Tries a standalone master or a Connect server. Other managers report for themselves."""
    scheme, _, rest = (options.get("remote") or options["master"]).partition("://")
    if scheme not in ("spark", "sc"):
        return
    # What follows the slash may hold a token.
    hosts = rest.split("/")[0]
    for host in hosts.split(","):
        try:
            address = urlsplit(f"//{host}")
            port = address.port or (15002 if scheme == "sc" else 7077)
            socket.create_connection((address.hostname, port), CONNECT_SECONDS).close()
            return
        except (OSError, ValueError) as error:
            reason = str(error)
    raise failure(
        "SPARK_UNREACHABLE",
        f"Nothing answers at {scheme}://{hosts} ({reason}). Check the host and the port, and that "
        f"the {'Connect server' if scheme == 'sc' else 'master'} is running.",
    )
