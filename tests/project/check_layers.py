#!/usr/bin/env python3
"""A folder of src/ includes only folders that the table in docs/architecture.md puts below it."""
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# The pipeline gets snapshots of state, and GLU and GLUT draw through the public API.
FORBIDDEN = {"glu": {"pipeline", "raster"}, "glut": {"pipeline"}}


def main() -> None:
    table = re.findall(r"^\| (`src/[^|]*)\|", (ROOT / "docs/architecture.md").read_text(), re.MULTILINE)
    depth = {folder: row for row, cell in enumerate(table) for folder in re.findall(r"`src/(\w+)`", cell)}
    folders = {path.name for path in (ROOT / "src").iterdir()}
    assert folders == depth.keys(), f"the table and src/ differ in {folders ^ depth.keys()}"

    faults = []
    for source in [*ROOT.glob("src/**/*.h"), *ROOT.glob("src/**/*.cpp")]:
        own = source.relative_to(ROOT).parts[1]
        for used in set(re.findall(r'#include "(\w+)/', source.read_text())) & folders - {own}:
            if depth[used] <= depth[own] or used in FORBIDDEN.get(own, ()):
                faults.append(f"{source.relative_to(ROOT)} includes {used}/")
    assert not faults, "\n".join(faults)


if __name__ == "__main__":
    main()
