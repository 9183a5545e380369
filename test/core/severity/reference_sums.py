"""Writes reference-sums.json: event tables and tilts, in the layout of reference.json. It needs mpmath.

An event table is a mixture of textbook partial moments of the beta. A tilt has no such form, so its layer moments are
tanh-sinh integrals of the survival function, between the breakpoints that are listed with it.
"""
import json
import sys
from pathlib import Path

from mpmath import beta as complete_beta, exp, inf, log, mp, mpf, ncdf, quad, sqrt

import reference
from reference import atom, mixture, rounded, scale, within


def event(mean, sd, exposure):
    if sd == 0:
        return atom(mean)
    mean, sd = mpf(mean), mpf(sd)
    size = mean * (exposure - mean) / sd**2 - 1
    p, q = size * mean / exposure, size * (1 - mean / exposure)

    def lower(p, q, x):
        """The incomplete beta by its series of positive terms, DLMF 8.17.8."""
        term = series = mpf(1)
        n = 0
        while term > series * mp.eps:
            term *= (p + q + n) * x / (p + 1 + n)
            series += term
            n += 1
        return x**p * (1 - x) ** q / p * series

    def part(k, a, b):
        whole = complete_beta(p + k, q)
        # So far out, the upper tail is under 1e-120 of the whole, and the series would be very long.
        is_past = lambda x: x > 2 * (p + k) / size and (p + k) * log(x) + q * log(1 - x) - log(whole) < -300
        below = lambda x: (whole if is_past(x) else lower(p + k, q, x)) if x <= 0.5 else whole - lower(q, p + k, 1 - x)
        mass = lower(q, p + k, 1 - a) - lower(q, p + k, 1 - b) if a > 0.5 else below(b) - below(a)
        return mass / complete_beta(p, q)

    return scale(within(part, mpf(0), mpf(1)), exposure)


def elt(rates, means, sds, exposures):
    return mixture([event(*row) for row in zip(means, sds, exposures)], rates)


reference.elt = elt
EVENT_TABLES = [
    ("elt(rates=[1], means=[50], sds=[20], exposures=[100])", [0, 1e-4, 60, 99.999]),
    ("elt(rates=[1], means=[50], sds=[49.9], exposures=[100])", [0, 1, 99.9]),
    ("elt(rates=[1], means=[1000], sds=[4000], exposures=[1e11])", [0, 1, 2e4, 1e6]),
    ("elt(rates=[1], means=[1000], sds=[50000], exposures=[1e9])", [0, 1, 1e7]),
    ("elt(rates=[1], means=[1000], sds=[10], exposures=[40000])", [0, 960, 1000, 1070]),
    ("elt(rates=[1], means=[990], sds=[60], exposures=[1000])", [0, 500, 999.99]),
    ("elt(rates=[0.2, 0.05, 0.01, 0.3], means=[4e6, 3e7, 2e8, 1e6], sds=[3e6, 2.5e7, 1e8, 0], exposures=[5e8, 9e8, 2e9, 1e8])", [0, 9e5, 5e7, 1.5e9]),
    ("truncate(severity=elt(rates=[3, 1], means=[10, 40], sds=[8, 30], exposures=[90, 120]), lower=20, upper=100)", [0, 30, 99.99]),
]


def damage(c, size):
    c = mpf(c)
    b, g = exp(mpf("3.1") - mpf("0.15") * c * (1 + c)), exp(c * (mpf("0.78") + mpf("0.12") * c))
    return lambda x: (1 - b) / ((g - 1) * b ** (1 - x / size) + 1 - g * b) if x < size else 0


def power_law(threshold, alpha):
    return lambda x: min(1, (threshold / x) ** mpf(alpha)) if x else 1


def mixed(*survivals):
    return lambda x: sum(survival(x) for survival in survivals) / mpf(len(survivals))


def steps(*amounts):
    return lambda x: mpf(sum(amount > x for amount in amounts)) / len(amounts)


def mixture_text(*texts):
    return f"mixture(severities=[{', '.join(texts)}], weights={[1] * len(texts)})"


SIZES = [1e6, 1000000.01, 2e6, 3.3e6, 5e6, 8e6]
# The text inside the tilt, its survival, the power, its breakpoints, and the amounts to test.
TILTS = [
    ("swiss_re(c=3, sumInsured=1e7)", damage(3, 1e7), 0.8, [1e7], [0, 2e6]),
    ("lognormal(mu=9, sigma=1.5)", lambda x: ncdf((9 - log(x)) / 1.5) if x else 1, 0.5, [], [0, 10, 1e9]),
    ("cap(severity=gamma(shape=1, scale=1), limit=1000)", lambda x: exp(-x) if x < 1000 else 0, 0.001, [1000], [0, 900]),
    ("truncate(severity=pareto(threshold=10, alpha=2), upper=100)", lambda x: max(min(1, ((10 / x) ** 2 - mpf("0.01")) / mpf("0.99")), 0) if x else 1, 0.6, [10, 100], [0, 50, 99.9]),
    (mixture_text(*[f"swiss_re(c=4, sumInsured={size})" for size in SIZES]), mixed(*[damage(4, size) for size in SIZES]), 1.3, SIZES, [0, 5e5, 4e6]),
    (mixture_text("pareto(threshold=10, alpha=6)", "pareto(threshold=1, alpha=3)"), mixed(power_law(10, 6), power_law(1, 3)), 0.8, [1, 10], [0, 5, 1e3]),
    (mixture_text("gamma(shape=1, scale=1)", "gamma(shape=1, scale=1.01)"), mixed(lambda x: exp(-x), lambda x: exp(-x / 1.01)), 0.002, [], [0, 1e-3, 2000]),
    (mixture_text("discrete(amounts=[0, 20, 20, 70])", "weibull(shape=2, scale=50)"), mixed(steps(0, 20, 20, 70), lambda x: exp(-((x / 50) ** 2))), 2.5, [20, 70], [0, 19, 71]),
    # The event is 2,000 times a beta(1, 1999), whose survival underflows long before this power has let it fall.
    (f"elt(rates=[1], means=[1], sds=[{(1999 / 2001) ** 0.5}], exposures=[2000])", lambda x: max(1 - x / 2000, 0) ** 1999, 0.002, [2000], [0, 3, 1000]),
]


def tilt_values(inner, survival, power, breakpoints, amounts):
    tilted = lambda x: survival(mpf(x)) ** mpf(power)
    points, layers = [], []
    for amount in amounts:
        if amount:
            step = mpf(amount) * 1e-16
            fall = (tilted(amount) - tilted(amount + step)) / step
            points.append([amount, *map(rounded, (tilted(amount), 1 - tilted(amount), fall))])
        unit = amount or amounts[1]
        for cover in (1e-3 * unit, 3.0 * unit, inf):
            top = amount + mpf(cover)
            cuts = [x for x in breakpoints + [unit * 30.0**k for k in range(-2, 7)] if amount < x < top]
            cuts = [mpf(amount), *sorted(cuts), top]
            mean, second = quad(tilted, cuts), quad(lambda x: 2 * (x - amount) * tilted(x), cuts)
            layers.append([cover if cover < inf else None, amount, rounded(mean), rounded(sqrt(max(second - mean**2, 0)) if second - mean**2 > 1e-28 * second else 0)])
    return {"text": f"tilt(severity={inner}, power={power})", "points": points, "layers": layers}


if __name__ == "__main__":
    models = [reference.values(text, amounts, [1e-7, 0.5, 1000, inf]) for text, amounts in EVENT_TABLES]
    mp.dps = 35
    models += [tilt_values(*tilt) for tilt in TILTS]
    Path(sys.argv[0]).with_name("reference-sums.json").write_text(json.dumps(models))
