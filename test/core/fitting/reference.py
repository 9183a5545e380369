"""Writes reference.json with mpmath, from the definitions alone: python3 test/fitting/reference.py."""

import json
from pathlib import Path

from mpmath import beta, diff, exp, findroot, fsum, gammainc, inf, log, loggamma, mp, mpf, ncdf, quad

mp.dps = 30
T = 1000
# Synthetic, as in support.ts.
LOSSES = [mpf(x) for x in (1100, 1250, 1300, 1500, 1750, 2100, 2600, 3400, 5200, 9500)]


def maximum(log_density, **start):
    """The root of the likelihood's gradient that lies next to the start."""
    total = lambda *p: fsum(log_density(x, *p) for x in LOSSES)
    size = range(len(start))
    gradient = [lambda *p, i=i: diff(total, p, [int(i == j) for j in size]) for i in size]
    best = findroot(gradient, list(start.values()))
    return {"parameters": dict(zip(start, map(float, best))), "logLikelihood": float(total(*best))}


def gpd(x, xi, sigma):
    return -log(sigma) - (1 / xi + 1) * log(1 + xi * (x - T) / sigma)


def benktander(x, a, b):
    return log(-diff(lambda y: (y / T) ** (b - 1) * exp(-a / b * (y**b - T**b)), x))


def lognormal(x, mu, sigma):
    return log(mp.npdf(log(x), mu, sigma) / x / ncdf((mu - log(T)) / sigma))


def weibull(x, shape, scale):
    return log(shape / x) + shape * log(x / scale) - (x / scale) ** shape + (T / scale) ** shape


def aebischer(x, alpha, omega, rho):
    return log(rho / omega ** (1 / rho) / beta(alpha, 1 / rho)) - (alpha + 1 / rho) * log(1 + (x - T) ** rho / omega)


def price_probability(price, count, log_excess, cover, deductible):
    """P(frequency·layer mean ≤ price), for a past volume of 1."""
    top = lambda a: 0 if cover == inf else (mpf(deductible + cover) / T) ** (1 - a)
    mean = lambda a: T * (top(a) - (mpf(deductible) / T) ** (1 - a)) / (1 - a)
    density = lambda a: exp(count * log(a * log_excess) - a * log_excess - loggamma(count)) / a
    least = 1 if cover == inf else 0
    cuts = [count / log_excess * exp(k / (4 * mpf(count) ** 0.5)) for k in range(-60, 33)]
    within = lambda a: gammainc(count, 0, min(price / mean(a), 50 * count + 100), regularized=True)
    return quad(lambda a: density(a) * within(a), [least] + [a for a in cuts if a > least], method="gauss-legendre")


def interval(count, alpha, cover, deductible, level, guesses):
    """For `count` equal losses that give this alpha."""
    share = lambda u: price_probability(exp(u), count, mpf(count) / alpha, cover, deductible)
    tail = (1 - mpf(level)) / 2
    prices = [
        float(exp(findroot(lambda u: share(u) - p, (log(guess), log(guess) + 0.01), tol=1e-24)))
        for p, guess in zip((tail, 0.5, 1 - tail), guesses)
    ]
    cover = "unlimited" if cover == inf else cover
    return dict(count=count, alpha=alpha, cover=cover, deductible=deductible, level=level, prices=prices)


reference = {
    "fits": {
        "gpd": maximum(gpd, xi=0.4, sigma=1250),
        "benktander": maximum(benktander, a=0.006, b=0.64),
        "lognormal": maximum(lognormal, mu=6.5, sigma=1.2),
        "weibull": maximum(weibull, shape=0.46, scale=270),
        "aebischer": maximum(aebischer, alpha=13.9, omega=1314, rho=0.68),
    },
    "intervals": [
        interval(1, 2, 1000, 1000, 0.9, [24, 360, 2000]),
        interval(2, 1.5, 1000000, 1000000, 0.99, [5.8e-12, 160, 1400000]),
        interval(12, 2.5, inf, 3000, 0.9, [180, 1700, 17000]),
        interval(40, 0.8, 5000, 2000, 0.999999, [18000, 65000, 180000]),
        interval(300, 3, 100000, 100000000, 0.5, [8e-9, 3.1e-8, 1.2e-7]),
    ],
}
Path(__file__).with_name("reference.json").write_text(json.dumps(reference, indent=2) + "\n")
