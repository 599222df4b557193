"""Many sample paths under three scenarios, for both default models."""

from harness import CURVECAST, measure, report, warm_up

warm_up()
cost = measure([CURVECAST, "paths", "Photovoltaics", "--samples", 100_000, "--horizon", 30,
                "--growth", "0.1,0.2,0.3", "--target", 0.2, "--discount", 0.05])
report("`paths`, 100,000 paths of 30 years, 3 scenarios, 2 models", f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB",
       "3 s, 500 MB", cost.seconds < 3 and cost.megabytes < 500)
