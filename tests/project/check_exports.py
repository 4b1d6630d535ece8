#!/usr/bin/env python3
"""check_exports.py LIBRARY_FOLDER: libGL exports the registry's functions for our features, and no others."""
import re
import subprocess
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tools"))
from registry import VERSIONS, Registry  # noqa: E402


def symbols(library: Path, which: str) -> set[str]:
    table = subprocess.check_output(["nm", "--dynamic", which, library], text=True)
    return {line.split()[-1].split("@")[0] for line in table.splitlines()}


def main() -> None:
    registry = Registry()
    core = {name for version in VERSIONS for name in registry.features[version].commands}
    assert len(core) == 452, len(core)
    expected = {name for feature in registry.supported_features() for name in feature.commands}
    for name in ["libGL.so.1", "libOpenGL.so.0", "libOSMesa.so.8"]:
        exported = {s for s in symbols(Path(sys.argv[1], name), "--defined-only") if re.match("gl[A-WYZ]", s)}
        assert exported == expected, f"{name}: {sorted(exported ^ expected)}"

    # The C library's versions differ between machines, and course programs define their own round().
    imported = symbols(Path(sys.argv[1], "libGL.so.1"), "--undefined-only")
    unwanted = {s for s in imported if re.fullmatch("(sin|cos|tan|sincos|exp2?|log2?|pow|round)f?", s)}
    assert not unwanted, unwanted


if __name__ == "__main__":
    main()
