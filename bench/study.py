"""The model comparison and the whole report on the paper's selection."""

import tempfile
from pathlib import Path

from harness import CURVECAST, measure, report, warm_up

warm_up()
cost = measure([CURVECAST, "compare", "--data", "lafond2018", "--model", "wright,moore,pooled,levels,naive"])
report("`compare --data lafond2018`, five models", f"{cost.seconds:.1f} s", "3 s", cost.seconds < 3)
with tempfile.TemporaryDirectory() as folder:
    page = Path(folder) / "report.html"
    cost = measure([CURVECAST, "report", "--data", "lafond2018", "--out", page])
    megabytes = page.stat().st_size / 1e6
report("`report --data lafond2018`", f"{cost.seconds:.1f} s, a page of {megabytes:.1f} MB", "10 s, 4 MB",
       cost.seconds < 10 and megabytes < 4)
