#!/usr/bin/env python3
"""How long a million rows of CSV take to load, and whether the time grows linearly."""

import math
import random
import tempfile
from pathlib import Path

from harness import CURVECAST, measure, report, warm_up

YEARS = 40


def write_panel(path, rows):
    """A clean panel whose numbers have all 17 digits, which is the slowest kind to parse."""
    draw = random.Random(1).gauss
    with open(path, "w", encoding="utf-8") as file:
        file.write("technology,year,cost,production,cumulative\n")
        for technology in range(rows // YEARS):
            cost, production, cumulative = 100.0, 1.0, 10.0
            for year in range(1980, 1980 + YEARS):
                cost *= math.exp(draw(-0.05, 0.1))
                production *= math.exp(draw(0.1, 0.1))
                cumulative += production
                file.write(f"Technology {technology},{year},{cost},{production},{cumulative}\n")


def load(folder, rows):
    path = Path(folder) / f"{rows}.csv"
    write_panel(path, rows)
    return measure([CURVECAST, "data", "list", "--data", path, "--format", "csv"])


def main():
    warm_up()
    with tempfile.TemporaryDirectory() as folder:
        million, double = load(folder, 1_000_000), load(folder, 2_000_000)
    report("Load 1,000,000 rows", f"{million.seconds:.1f} s, {million.megabytes:.0f} MB",
           "under 5 s and 1 GB", million.seconds < 5 and million.megabytes < 1000)
    growth = double.seconds / million.seconds
    report("Load twice the rows", f"{growth:.1f} times the time", "at most 2.4", growth <= 2.4)


if __name__ == "__main__":
    main()
