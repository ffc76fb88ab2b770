"""Compiles each Typst file named on the command line to a PDF beside it. A warning is a failure."""

import sys
from pathlib import Path

import typst

failures = []
for source in map(Path, sys.argv[1:]):
    try:
        # With Typst's own fonts alone, the result is the same on every machine.
        _, warnings = typst.compile_with_warnings(
            source, output=source.with_suffix(".pdf"), ignore_system_fonts=True
        )
        failures += [f"{source}: {warning}" for warning in warnings]
    except typst.TypstError as error:
        failures.append(f"{source}: {error}")
sys.exit("\n".join(failures) or None)
