"""Writes incomplete-reference.json: synthetic losses, some censored or reported late, and SciPy's fits to them.

Run: python3 test/core/fitting/incomplete-reference.py && npx prettier --write test/core/fitting/incomplete-reference.json
"""
import json
from pathlib import Path

import numpy as np
from scipy import optimize, stats

THRESHOLD = 1000
# Each family's distribution and parameters, from coordinates that are free of bounds and of order 1.
FAMILIES = {
    "pareto": (lambda a: stats.pareto(a, scale=THRESHOLD), lambda p: {"alpha": np.exp(p[0])}, [0]),
    "gpd": (
        lambda xi, sigma: stats.genpareto(xi, THRESHOLD, sigma),
        lambda p: {"xi": p[0], "sigma": 1000 * np.exp(p[1])},
        [0.2, 0],
    ),
    "lognormal": (
        lambda mu, sigma: stats.lognorm(sigma, scale=np.exp(mu)),
        lambda p: {"mu": 7 + p[0], "sigma": np.exp(p[1])},
        [0, 0],
    ),
    "weibull": (
        lambda shape, scale: stats.weibull_min(shape, scale=scale),
        lambda p: {"shape": np.exp(p[0]), "scale": 1000 * np.exp(p[1])},
        [0, 0],
    ),
}


def fit(family, losses, reporting, censored):
    distribution, parameters, start = FAMILIES[family]
    starts = np.maximum(reporting, THRESHOLD)
    seen = losses > starts

    def cost(p):
        d = distribution(*parameters(p).values())
        return -np.mean((np.where(censored, d.logsf(losses), d.logpdf(losses)) - d.logsf(starts))[seen])

    def slope(p, h=1e-3):
        """Central differences of the sixth order."""
        rise = lambda e: cost(p + e) - cost(p - e)
        return [(45 * rise(e) - 9 * rise(2 * e) + rise(3 * e)) / (60 * h) for e in h * np.eye(len(p))]

    near = optimize.minimize(cost, start, method="Nelder-Mead").x
    best = optimize.root(slope, near, tol=1e-12).x
    assert np.max(np.abs(slope(best))) < 1e-11
    return {name: float(value) for name, value in parameters(best).items()}


random = np.random.default_rng(1)
whole = np.round(random.lognormal(7.6, 0.8, 120))
limits = random.choice([4000, 6000, 20000], whole.size)
reporting = random.choice([0, 1200, 1500], whole.size)
losses, censored = np.minimum(whole, limits), whole >= limits
details = {
    "censored": (0 * reporting, censored),
    "reportingThresholds": (reporting, censored & False),
    "both": (reporting, censored),
}
reference = {
    "threshold": THRESHOLD,
    "losses": losses.astype(int).tolist(),
    "reportingThresholds": reporting.tolist(),
    "censored": censored.astype(int).tolist(),
    "fits": [
        {"family": family, "given": given, "parameters": fit(family, losses, *lists)}
        for family in FAMILIES
        for given, lists in details.items()
    ],
}
Path(__file__).with_suffix(".json").write_text(json.dumps(reference))
