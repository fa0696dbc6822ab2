"""Builds the wheel with CMake, as PEP 517 and PEP 660 ask of a backend.

It needs only the standard library, so that a plain `pip install .` works with no network. The
setting build-dir names a CMake folder to keep.
"""

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Optional

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ("CMakeLists.txt", "README.md", "pyproject.toml", "bindings", "cmake", "common", "docs",
           "indexer", "packaging", "searcher")
OLDEST_PYTHON = 10  # of 3.x; the same as Py_LIMITED_API

Settings = Optional[dict[str, str]]


def about(pattern: str) -> str:
    found = re.search(pattern, (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))
    assert found is not None
    return found[1]


VERSION = about(r"project\(gsearch VERSION (\S+)")
NAME = f"gsearch-{VERSION}"


def metadata() -> bytes:
    summary = about('DESCRIPTION "(.*)"')
    readme = (ROOT / "README.md").read_bytes()
    return (f"Metadata-Version: 2.1\nName: gsearch\nVersion: {VERSION}\nSummary: {summary}\n"
            f"Requires-Python: >=3.{OLDEST_PYTHON}\nProvides-Extra: cluster\n"
            "Requires-Dist: distributed; extra == 'cluster'\n"
            "Description-Content-Type: text/markdown\n\n").encode() + readme


def cmake(*arguments: object) -> None:
    if shutil.which("cmake") is None:
        sys.exit("gsearch needs CMake; on Debian, install the package cmake")
    if subprocess.run(["cmake", *map(str, arguments)], check=False).returncode != 0:
        sys.exit("gsearch could not be built; the cause is above")


def build_package(build: Path) -> Path:
    """Gives the folder that holds the package."""
    headers = sysconfig.get_path("include")
    if not Path(headers, "Python.h").exists():
        sys.exit(f"{headers} lacks Python.h; on Debian, install the package python3-dev")
    cmake("-S", ROOT, "-B", build, "-DBUILD_TESTING=OFF", f"-DGSEARCH_PYTHON_HEADERS={headers}")
    cmake("--build", build, "--target", "gsearch_python", "-j",
          os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or len(os.sched_getaffinity(0)))
    return build.resolve() / "python"


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def wheel_tag() -> str:
    """From 3.13 the headers link "s#" to functions that older Pythons have, but refuse it in."""
    oldest = OLDEST_PYTHON if sys.version_info < (3, 13) else sys.version_info[1]
    is_free_threaded = sysconfig.get_config_var("Py_GIL_DISABLED")
    abi = f"cp3{oldest}{sys.abiflags}" if is_free_threaded else "abi3"
    return f"cp3{oldest}-{abi}-{re.sub(r'[-.]', '_', sysconfig.get_platform())}"


def write_wheel(wheel_directory: str, files: dict[str, bytes]) -> str:
    tag = wheel_tag()
    script = f"{NAME}.data/scripts/gsearch-cluster"
    cluster = (ROOT / "bindings/python/gsearch/cluster.py").read_bytes()
    files[script] = b"#!python\n" + cluster.partition(b"\n")[2]
    files[f"{NAME}.dist-info/METADATA"] = metadata()
    files[f"{NAME}.dist-info/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: gsearch\nRoot-Is-Purelib: false\nTag: {tag}\n").encode()
    record = f"{NAME}.dist-info/RECORD"
    files[record] = "".join([*map(record_line, files, files.values()), f"{record},,\n"]).encode()
    with zipfile.ZipFile(Path(wheel_directory, f"{NAME}-{tag}.whl"), "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if name == script else 0o100644) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return f"{NAME}-{tag}.whl"


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: Optional[str] = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        built = build_package(Path((config_settings or {}).get("build-dir", scratch)))
        return write_wheel(wheel_directory, {
            f"gsearch/{path.name}": path.read_bytes()
            for path in sorted((built / "gsearch").iterdir()) if path.is_file()})


def build_editable(wheel_directory: str, config_settings: Settings = None,
                   metadata_directory: Optional[str] = None) -> str:
    """Points at a build folder that stays, whose modules are links to the checkout's."""
    kept = (config_settings or {}).get("build-dir", ROOT / "build-editable" / wheel_tag())
    return write_wheel(wheel_directory,
                       {"gsearch.pth": os.fsencode(build_package(Path(kept))) + b"\n"})


def for_anyone(entry: tarfile.TarInfo) -> Optional[tarfile.TarInfo]:
    """Without the packer's name and umask."""
    entry.mode = 0o755 if entry.isdir() or entry.mode & 0o100 else 0o644
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    return None if "__pycache__" in entry.name else entry


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    described = metadata()
    entry = tarfile.TarInfo(f"{NAME}/PKG-INFO")
    entry.size, entry.mode, entry.mtime = len(described), 0o644, int(time.time())
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        archive.addfile(entry, io.BytesIO(described))
        for name in SOURCES:
            archive.add(ROOT / name, f"{NAME}/{name}", filter=for_anyone)
    return f"{NAME}.tar.gz"
