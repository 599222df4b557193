"""The evidence for each part of the pooled model, in NumPy and independent of the Java code.

Usage: pooled_selection.py PCDB_FOLDER
Prints a Markdown table of skill against Wright's law (window 5, horizons to 20) for the model and
its variants, on the paper's 51 series and on the database's other usable series. The last row picks
the model's three constants without the technology being scored, each in turn.
"""

import csv
import itertools
import sys
from pathlib import Path

import numpy as np
from scipy import special, stats

PAPER = Path(__file__).resolve().parents[2] / "paper"
WINDOW, MAX_HORIZON, CORRELATION = 5, 20, 0.19 / (1 + 0.19**2)
TABLE = list(csv.DictReader(open(PAPER / "table1.csv")))
SELECTION = list(csv.DictReader(open(PAPER / "selection.csv")))
FAMILIES = {"alumin": "al", "polyethylene": "pe", "voltaic": "pv", "solar": "pv", "wind": "wind", "magnesium": "mg"}


def family(name):
    return next((f for word, f in FAMILIES.items() if word in name.lower()), name)


def series(path, first=0, last=9999):
    """Changes in log inferred experience and log cost, over the longest run of complete years."""
    rows = [r[:3] for r in list(csv.reader(open(path, encoding="utf-8")))[1:] if "NA" not in r[:3]]
    a = np.array([r for r in rows if first <= float(r[1]) <= last], float)
    cost, _, q = max(np.split(a, np.flatnonzero(np.diff(a[:, 1]) != 1) + 1), key=len).T
    if len(q) < WINDOW + 2 or q[-1] <= q[0]:
        return None
    z = q[0] / ((q[-1] / q[0]) ** (1 / (len(q) - 1)) - 1) + np.r_[0, np.cumsum(q[:-1])]
    return np.diff(np.log(z)), np.diff(np.log(cost))


def prior(name):
    rows = [r for r in TABLE if family(r["technology"]) != family(name)]
    omega, sigma, r = (np.array([float(row[k]) for row in rows]) for k in ("omega", "sigma_eta", "r"))
    return np.median(omega), stats.iqr(omega) / 1.349, np.log(sigma).mean(), np.polyfit(np.log(r), np.log(sigma), 1), r


def wright(_, X, Y, F, h):
    S = X @ X
    variance = h + 2 * (h - 1) * CORRELATION + F**2 * (S + 2 * CORRELATION * X[1:] @ X[:-1]) / S**2
    variance -= 2 * CORRELATION * F * X[-1] / S
    return X @ Y / S * F, np.sqrt((Y @ Y - (X @ Y) ** 2 / S) / (len(X) - 1) * variance), len(X) - 1


def pooled(p, X, Y, F, h, spread=0.7, drift=0.01, weight=4, scaled_noise=True, wander=0.0):
    omega, deviation, log_sigma, line, r = p
    m, df = len(X), weight + len(X) - 1
    if scaled_noise:
        log_sigma = np.polyval(line, np.log(np.clip(X.mean(), r.min(), r.max())))
    s2 = (weight * np.exp(2 * log_sigma) + Y @ Y - (X @ Y) ** 2 / (X @ X)) / df
    age = np.arange(m)[::-1] + 0.5
    noise = s2 * (1 + 2 * CORRELATION * (m - 1) / m) * np.eye(m) + wander**2 * np.outer(X, X) * np.minimum.outer(age, age)
    D, G, inverse = np.c_[X, np.ones(m)], np.c_[F, h], np.linalg.inv(noise)
    precision = np.diag([(spread * deviation) ** -2, max(drift, 1e-9) ** -2])
    V = np.linalg.inv(precision + D.T @ inverse @ D)
    mean = V @ (precision @ [omega, 0] + D.T @ inverse @ Y)
    variance = s2 * (h + 2 * (h - 1) * CORRELATION) + ((G @ V) * G).sum(1) + wander**2 * F**2 * h / 3
    return G @ mean, np.sqrt(variance), df


def totals(model, panel, **settings):
    """Per technology: the sums of CRPS, log score and 95% coverage, and the number of forecasts."""
    result = []
    for p, X, Y in panel:
        parts = []
        for t in range(WINDOW, len(X)):
            F, outcome = np.cumsum(X[t:t + MAX_HORIZON]), np.cumsum(Y[t:t + MAX_HORIZON])
            if Y[t - WINDOW:t].std() > 1e-10:
                median, scale, df = model(p, X[t - WINDOW:t], Y[t - WINDOW:t], F, np.arange(1, len(F) + 1), **settings)
                parts.append(((outcome - median) / scale, scale))
        z, s = map(np.concatenate, zip(*parts))
        cdf, pdf = special.stdtr(df, z), stats.t.pdf(z, df)
        constant = 2 * np.sqrt(df) / (df - 1) * special.beta(0.5, df - 0.5) / special.beta(0.5, df / 2) ** 2
        crps = s * (z * (2 * cdf - 1) + 2 * pdf * (df + z**2) / (df - 1) - constant)
        result.append([crps.sum(), -np.log(pdf / s).sum(), (abs(cdf - 0.5) <= 0.475).sum(), len(z)])
    return np.array(result)


def cells(scores, reference):
    crps, log_score, covered, n = scores.sum(0)
    return f"{crps / n:.5f} | {1 - crps / reference[:, 0].sum():.1%} | {log_score / n:.3f} | {covered / n:.1%}"


def main(folder):
    paper = [(prior(r["technology"]), *series(folder / r["file"], int(r["first_year"]), int(r["last_year"]))) for r in SELECTION]
    rest = sorted(set(folder.glob("*.csv")) - {folder / r["file"] for r in SELECTION})
    other = [(prior(path.stem), *changes) for path in rest if (changes := series(path))]
    references = [totals(wright, panel) for panel in (paper, other)]
    print(f"| Variant | CRPS | Skill | Log score | Coverage | Skill on {len(other)} other series |\n|---|---|---|---|---|---|")
    for name, settings in {
        "The model": {},
        "Without the time trend": dict(drift=0),
        "One prior noise for all": dict(scaled_noise=False),
        "Prior noise worth 2 observations": dict(weight=2),
        "The full spread of omega": dict(spread=1),
        "None of these four": dict(drift=0, scaled_noise=False, weight=2, spread=1),
        "With a slope that wanders by 0.03 a year": dict(wander=0.03),
    }.items():
        skill = 1 - totals(pooled, other, **settings)[:, 0].sum() / references[1][:, 0].sum()
        print(f"| {name} | {cells(totals(pooled, paper, **settings), references[0])} | {skill:.1%} |")
    grid = np.array([totals(pooled, paper, spread=s, drift=d, weight=w)
                     for s, d, w in itertools.product((0.5, 0.7, 1), (0, 0.01, 0.02, 0.04), (2, 4, 8))])
    best = (grid[:, :, 0].sum(1, keepdims=True) - grid[:, :, 0]).argmin(0)
    print(f"| Constants chosen without each technology | {cells(grid[best, range(len(paper))], references[0])} | |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
