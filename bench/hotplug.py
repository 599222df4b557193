#!/usr/bin/env python3
"""Times a plug-in from being saved to being usable in a running shell."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from harness import CURVECAST, report, run_once, warm_up

TARGET = 3.0
RUNS = 3
FORECAST = "forecast DRAM --model idea --format csv"


def ask(shell, line):
    """The output of one line in a running shell, which must succeed."""
    shell.stdin.write(f"{line}\necho done $status\n")
    shell.stdin.flush()
    output = []
    for answer in shell.stdout:
        if answer == "done 0\n":
            return output
        if answer.startswith("done "):
            break
        output.append(answer)
    sys.exit(f"'{line}' failed")


def save_and_use(shell, file, source):
    """The seconds until the shell, unprompted, announces the file and has forecast with it."""
    start = time.perf_counter()
    file.write_text(source)
    notice = next(line for line in shell.stderr if file.name in line)
    if not notice.startswith("Plug-in"):
        sys.exit(notice)
    forecast = ask(shell, FORECAST)
    return time.perf_counter() - start, forecast


def one_shell(folder, source, env):
    """The seconds for the first save in a new shell with nothing cached, and for an edit."""
    folder.mkdir()
    file = folder / "IdeaModel.java"
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([CURVECAST, "--plugins", folder], text=True, env=env, **pipes) as shell:
        ask(shell, "plugins")
        first, before = save_and_use(shell, file, source)
        edit, after = save_and_use(shell, file, source.replace('"0.8"', '"0.5"'))
    if before == after:
        sys.exit("the edit did not change the forecast")
    return first, edit


def main():
    warm_up()
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        env = {**os.environ, "XDG_CACHE_HOME": str(work / "cache")}
        run_once([CURVECAST, "new-plugin", "model", "idea", "--dir", work], env)
        source = (work / "IdeaModel.java").read_text()
        times = [one_shell(work / f"run{i}", source, env) for i in range(RUNS)]
        for what, seconds in zip(["a new model", "an edit"], map(max, zip(*times))):
            report(f"From saving {what} to its forecast in the shell, worst of {RUNS}",
                   f"{seconds:.2f} s", f"under {TARGET:g} s", seconds < TARGET)


if __name__ == "__main__":
    main()
