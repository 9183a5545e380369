"""Writes smooth-reference.json: the smooth Pareto from its definition in docs/accuracy.md, by other means.

The log alphas have a dense prior covariance, each loss is laid over the bands by itself, SciPy finds the mode, and the
intervals are quantiles of 400,000 draws from the normal laws at the modes. Needs NumPy and SciPy.
"""
import json
import pathlib

import numpy as np
from scipy import optimize, special

# chance, alpha, alphaSd, bend, bendSd, reach, wander, bodyWander
PRIORS = [
    (0.08, 0.8, 0.3, 0, 0.01, 1.6, 0.04, 0),
    (0.24, 1.6, 0.3, -0.11, 0.06, 1.6, 0.06, 0),
    (0.3, 1.8, 0.3, 0.31, 0.06, 8, 0.16, 0),
    (0.18, 3, 0.3, 0.16, 0.12, 0.8, 0.12, 0),
    (0.17, 1.3, 0.2, 0.44, 0.16, 0.8, 0.12, 0),
    (0.02, 0.8, 0.2, 0.8, 0.12, 1, 0.18, 0.2),
    (0.01, 1.7, 0.3, 0.1, 0.08, 2, 0.08, 1.1),
]
DRAWS = 400_000
random = np.random.default_rng(1)


def fit(losses, threshold, volumes, yearThresholds=None, reportingThresholds=None, censored=None, marketAlpha=None, **asked):
    n = len(losses)
    u = np.log(np.array(losses, float) / threshold)
    entry = np.log(np.array(reportingThresholds or [threshold] * n, float) / threshold)
    complete = ~np.array(censored or [False] * n, bool)
    centre = (u.sum() + 1.25) / (n + 2)
    scale = max((np.e * np.maximum(u - centre, 0).sum() + 1.25) / (n + 2), 0.05)
    width = min(scale / 4, 0.2)
    starts = list(width * np.arange(int(max([centre, *u]) / width) + 2))
    end, step = starts[-1] + 5, width
    while starts[-1] < end:
        starts.append(starts[-1] + step)
        step *= 1.3
    starts = np.array(starts)
    ends = np.append(starts[1:], np.inf)

    def overlap(low, high):
        return np.maximum(np.minimum(np.c_[high], ends) - np.maximum(np.c_[low], starts), 0)

    travelled = overlap(entry, u).sum(0)
    ended = ((np.c_[u] > starts) & (np.c_[u] <= ends))[complete].sum(0)
    passing = (np.c_[u] > starts).sum(0) / max(n, 1)
    distance = (np.append((starts[:-1] + starts[1:]) / 2, starts[-1]) - centre) / scale
    anchor = np.searchsorted(starts, centre, "right") - 1

    modes, roots, evidence = [], [], []
    for chance, alpha, alpha_sd, bend, bend_sd, reach, wander, body in PRIORS:
        curve = np.where(distance > 0, reach * (1 - np.exp(-distance / reach)), distance)
        clock = np.append(0, np.cumsum((wander**2 + body**2 * passing[1:] ** 4) * np.diff(distance)))
        clock -= clock[anchor]
        walk = (np.abs(np.c_[clock]) + np.abs(clock) - np.abs(np.c_[clock] - clock)) / 2
        root = np.linalg.cholesky(alpha_sd**2 + bend_sd**2 * np.outer(curve, curve) + walk)
        mean = np.log(marketAlpha or alpha) + bend * curve
        at = lambda z: mean + root @ z
        cost = lambda z: z @ z / 2 - ended @ at(z) + travelled @ np.exp(at(z))
        slope = lambda z: z - root.T @ (ended - travelled * np.exp(at(z)))
        curvature = lambda z: np.eye(len(z)) + root.T @ np.diag(travelled * np.exp(at(z))) @ root
        z = optimize.minimize(cost, 0 * mean, jac=slope, hess=curvature, method="trust-exact").x
        z = optimize.root(slope, z, jac=curvature, tol=1e-14).x
        modes.append(at(z))
        roots.append(root @ np.linalg.cholesky(np.linalg.inv(curvature(z))))
        evidence.append(np.log(chance) - cost(z) - np.linalg.slogdet(curvature(z))[1] / 2)
    chances = special.softmax(evidence)
    survival = chances @ np.exp(-np.exp(modes) @ overlap(0 * starts, starts).T)
    alphas = np.append(-np.diff(np.log(survival)) / np.diff(starts), chances @ np.exp(modes)[:, -1])

    def survivals(alphas, amounts):
        return np.exp(-alphas @ overlap(np.zeros(len(amounts)), np.log(np.array(amounts) / threshold)).T)

    def volume(alphas):
        return survivals(alphas, yearThresholds or [threshold] * len(volumes)) @ volumes

    def layer(alphas, cover, deductible, points):
        return cover * survivals(alphas, deductible + cover * (np.arange(points) + 0.5) / points).mean(-1)

    drawn = np.exp(np.vstack([
        mode + random.standard_normal((count, len(mode))) @ root.T
        for mode, root, count in zip(modes, roots, random.multinomial(DRAWS, chances))
    ]))
    frequencies = random.gamma(n + 0.5, size=DRAWS) / volume(drawn)
    frequency = max(n, 0.5) / volume(alphas)
    points = lambda values: np.quantile(values, [0.05, 0.95]).tolist()
    bands = np.searchsorted(starts, np.log(np.array(asked["amounts"]) / threshold), "right") - 1

    def prior_share(each):
        """By numerical gradients: the part of the variance of the log price that the curvature of the likelihood explains."""
        log_price = lambda logs: np.log(layer(np.exp(logs), *each, 200) / volume(np.exp(logs)))
        nudges = 1e-5 * np.eye(len(starts))
        slopes = [(log_price(mode + nudges) - log_price(mode - nudges)) / 2e-5 for mode in modes]
        moves = np.array([root @ root.T @ slope for root, slope in zip(roots, slopes)])
        middles = log_price(np.array(modes))
        total = chances @ ((moves * slopes).sum(1) + (middles - chances @ middles) ** 2)
        noise = chances @ (moves**2 * travelled * np.exp(modes)).sum(1)
        return (total - noise) / (total + 1 / (n + 0.5))

    return {
        "frequency": frequency,
        "thresholds": (threshold * np.exp(starts)).tolist(),
        "alphas": alphas.tolist(),
        "localAlphas": [[alphas[band], *points(drawn[:, band])] for band in bands],
        "prices": [
            [frequency * layer(alphas, *each, 100_000), *points(frequencies * layer(drawn, *each, 20)), prior_share(each)]
            for each in asked["layers"]
        ],
    }


TEN = [1100, 1250, 1300, 1500, 1750, 2100, 2600, 3400, 5200, 9500]
ASKED = {"threshold": 1000, "amounts": [1000, 2000, 20000], "layers": [[1000, 1500], [5000, 5000], [10000, 10000]]}
own = [1000, 1200, 1500] * 20
raw = [round(start * (1 - p) ** -0.6) + 1 for start, p in zip(own, random.random(60))]
CASES = {
    "ten losses": {"losses": TEN, "volumes": [5]},
    "a market alpha": {"losses": TEN, "volumes": [5], "marketAlpha": 2.5},
    "one loss": {"losses": [2500], "volumes": [5]},
    "a bent tail": {"losses": [round(1000 + 1500 * (p**-0.2 - 1) / 0.2) + 1 for p in random.random(120)], "volumes": [8]},
    "thresholds and limits": {
        "losses": [min(loss, 6000) for loss in raw],
        "censored": [loss >= 6000 for loss in raw],
        "reportingThresholds": own,
        "volumes": [1, 1.5, 2],
        "yearThresholds": [1000, 1200, 1500],
    },
}
rows = [json.dumps({"name": name, **ASKED, **case, **fit(**ASKED, **case)}) for name, case in CASES.items()]
pathlib.Path(__file__).with_name("smooth-reference.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
