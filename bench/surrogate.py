"""The surrogate test against batched NumPy, whole process against whole process."""

import os
import sys

from harness import CURVECAST, PCDB, ROOT, measure, report, warm_up

# These two pin OpenBLAS to an older kernel, which would flatter us.
environment = {name: value for name, value in os.environ.items() if name not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
warm_up()
numpy = measure(
    [sys.executable, ROOT / "bench" / "research" / "surrogate_numpy.py", PCDB, ROOT / "paper" / "selection.csv", 100_000],
    env=environment)
for replicates, target in ((100_000, 12), (1_000_000, 30)):
    ours = measure([CURVECAST, "surrogate", "--data", "lafond2018", "--replicates", replicates])
    speed_up = numpy.seconds * replicates / 100_000 / ours.seconds
    report(f"`surrogate`, {replicates:,} replicates",
           f"{ours.seconds:.1f} s, {ours.megabytes:.0f} MB: {speed_up:.1f} times NumPy ({numpy.seconds:.1f} s per 100,000)",
           f"{target} times, 600 MB", speed_up >= target and ours.megabytes < 600)
