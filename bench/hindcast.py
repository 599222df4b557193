"""Hindcasts made-up panels whose series have the lengths of the paper's 51, 10 and 100 times over."""

import csv
import math
import random
import tempfile
from pathlib import Path

from harness import CURVECAST, ROOT, measure, report, warm_up


def write_panel(path, copies):
    draws = random.Random(1)
    with open(ROOT / "paper" / "selection.csv") as selection, open(path, "w") as out:
        lengths = [int(row["last_year"]) - int(row["first_year"]) + 1 for row in csv.DictReader(selection)]
        out.write("technology,year,cost,production\n")
        for number, length in enumerate(lengths * copies):
            cost = production = 100.0
            for year in range(1930, 1930 + length):
                out.write(f"Technology {number},{year},{cost:.8g},{production:.8g}\n")
                cost *= math.exp(draws.gauss(-0.06, 0.08))
                production *= math.exp(draws.gauss(0.15, 0.06))


warm_up()
costs = {}
with tempfile.TemporaryDirectory() as folder:
    for copies in (10, 100):
        write_panel(Path(folder) / "panel.csv", copies)
        costs[copies] = measure([CURVECAST, "hindcast", "--data", Path(folder) / "panel.csv", "--format", "csv"])
large, ratio = costs[100], costs[100].seconds / costs[10].seconds
report("`hindcast`, 5,100 series", f"{large.seconds:.1f} s, {large.megabytes:.0f} MB", "10 s, 1 GB",
       large.seconds < 10 and large.megabytes < 1000)
report("The same against 510 series", f"{ratio:.1f} times the time", "at most 12", ratio <= 12)
