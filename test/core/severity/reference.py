"""Writes reference.json: values of severities in 120-digit arithmetic. Run it with a Python that has mpmath.

It shares no method with the product. A severity here is the function (k, a, b) -> E[X^k; a < X <= b], from the textbook
partial moments, and the model texts are evaluated as Python.
"""
import json
import sys
from pathlib import Path

from mpmath import betainc, beta as complete_beta, binomial, exp, gamma as complete_gamma, gammainc
from mpmath import inf, log, mp, mpf, ncdf, quad, sqrt

mp.dps = 120
NUDGE = mpf(10) ** -45  # Steps off a singular point, so that the general formula serves.


def above(start, part):
    return lambda k, a, b: part(k, max(mpf(a), start), mpf(b)) if b > max(a, start) else mpf(0)


def atom(amount, probability=1):
    return lambda k, a, b: probability * mpf(amount) ** k if a < amount <= b else mpf(0)


def total(*parts):
    return lambda k, a, b: sum(part(k, a, b) for part in parts)


def within(x, lower, upper, weight=1):
    return lambda k, a, b: weight * x(k, max(a, lower), min(b, upper)) if max(a, lower) < min(b, upper) else mpf(0)


def shift(severity, amount):
    c = mpf(amount)
    return lambda k, a, b: sum(binomial(k, j) * c ** (k - j) * severity(j, a - c, b - c) for j in range(k + 1))


def scale(severity, factor):
    return lambda k, a, b: mpf(factor) ** k * severity(k, mpf(a) / factor, mpf(b) / factor)


def pareto(threshold, alpha):
    t, p = mpf(threshold), alpha - NUDGE
    return above(t, lambda k, a, b: p * t**p * (b ** (k - p) - a ** (k - p)) / (k - p))


def piecewise_pareto(thresholds, alphas):
    parts, reached = [], mpf(1)
    for low, high, alpha in zip(thresholds, thresholds[1:] + [inf], alphas):
        if alpha:
            parts.append(within(pareto(low, alpha), low, high, reached))
            reached *= (mpf(low) / high) ** (alpha - NUDGE)
    return total(*parts)


def gpd(threshold, xi, sigma):
    if xi == 0:
        return shift(gamma(1, sigma), threshold)
    size = mpf(sigma) / xi
    if xi > 0:
        return shift(pareto(size, 1 / mpf(xi)), threshold - size)
    p = -1 / mpf(xi)
    unit = within(lambda k, a, b: p * ((-a) ** (k + p) - (-b) ** (k + p)) * (-1) ** k / (k + p), -1, 0)
    return shift(scale(unit, -size), threshold - size)


def lognormal(mu, sigma):
    def part(k, a, b):
        low, high = [(log(x) - mu) / sigma - k * mpf(sigma) for x in (a, b)]
        mass = ncdf(-low) - ncdf(-high) if low > 0 else ncdf(high) - ncdf(low)
        return exp(k * mpf(mu) + (k * mpf(sigma)) ** 2 / 2) * mass

    return above(mpf(0), part)


def gamma_between(s, a, b):
    return gammainc(s, a) - gammainc(s, b) if a > s else (gammainc(s, 0, b) if b < s else gammainc(s) - gammainc(s, b)) - gammainc(s, 0, a)


def gamma(shape, scale):
    s, c = mpf(shape), mpf(scale)
    return above(mpf(0), lambda k, a, b: c**k * gamma_between(s + k, a / c, b / c) / complete_gamma(s))


def weibull(shape, scale):
    s, c = mpf(shape), mpf(scale)
    return above(mpf(0), lambda k, a, b: c**k * gamma_between(1 + k / s, (a / c) ** s, (b / c) ** s))


def gen_beta(alpha, beta, omega, rho):
    def part(k, a, b):
        p, q = beta + k / mpf(rho), alpha - k / mpf(rho) - NUDGE
        if b == inf and q < 0:
            return inf
        middle = min(max((omega * p / max(q, 1)) ** (1 / mpf(rho)), a), b)
        lower = lambda x: betainc(p, q, 0, x**rho / (x**rho + omega))
        upper = lambda x: betainc(q, p, 0, omega / (x**rho + omega)) if x < inf else 0
        mass = (lower(middle) - lower(a) if a < middle else 0) + (upper(middle) - upper(b) if middle < b else 0)
        return mpf(omega) ** (k / mpf(rho)) * mass / complete_beta(beta, alpha - NUDGE)

    return above(mpf(0), part)


def by_parts(survival, integral):
    edge = lambda k, x: x**k * survival(x) if x < inf else 0
    return lambda k, a, b: edge(k, a) - edge(k, b) + (k * integral(k, a, b) if k else 0)


def benktander(threshold, a, b):
    if b == 0:
        return pareto(threshold, a + mpf(1))
    t, b = mpf(threshold), mpf(b)
    c = a / b
    survival = lambda x: (x / t) ** (b - 1) * exp(-c * (x**b - t**b))
    power = lambda k: 1 + (k - 1) / b
    size = lambda k: t ** (1 - b) * exp(c * t**b) / b / c ** power(k)
    return above(t, by_parts(survival, lambda k, x, y: size(k) * gamma_between(power(k), c * x**b, c * y**b)))


def mbbefd(b, g, sumInsured=1):
    b = b + NUDGE * b
    survival = lambda x: (1 - b) / ((g - 1) * b ** (1 - x) + 1 - g * b)

    def integral(k, low, high):
        cuts = [low] + [x for x in (1e-12, 1e-9, 1e-6, 1e-3, 0.1, 0.5) if low < x < high] + [high]
        size = high ** (k - 1) * survival(low)
        integrand = mp.workdps(120)(lambda x: x ** (k - 1) * survival(x) / size)
        with mp.workdps(60):
            area = quad(integrand, cuts)
        return area * size

    return scale(total(within(by_parts(survival, integral), mpf(0), mpf(1)), atom(1, 1 / mpf(g))), sumInsured)


def swiss_re(c, sumInsured=1):
    c = mpf(c)
    return mbbefd(exp(mpf("3.1") - mpf("0.15") * c * (1 + c)), exp(c * (mpf("0.78") + mpf("0.12") * c)), sumInsured)


def discrete(amounts, probabilities):
    return mixture([atom(amount) for amount in amounts], probabilities)


def mixture(severities, weights):
    return total(*[within(x, -1, inf, w / sum(map(mpf, weights))) for x, w in zip(severities, weights)])


def truncate(severity, lower=0, upper=inf):
    return within(severity, mpf(lower), mpf(upper), 1 / severity(0, mpf(lower), mpf(upper)))


def cap(severity, limit):
    return total(within(severity, -1, mpf(limit)), atom(limit, severity(0, limit, inf))) if limit < inf else severity


def layer(severity, cover, deductible):
    d = mpf(deductible)
    return cap(total(atom(0, severity(0, -1, d)), shift(within(severity, d, inf), -d)), cover)


def retained(severity, cover, deductible):
    d, top = mpf(deductible), mpf(deductible) + cover
    return total(within(severity, -1, d), atom(d, severity(0, d, top)), shift(within(severity, top, inf), -cover))


def splice(body, threshold, tail):
    t = mpf(threshold)
    return total(within(body, -1, t), within(tail, t, inf, body(0, t, inf) / tail(0, t, inf)))


def rounded(value):
    return float(mp.nstr(value, 14)) if abs(value) < 1e300 else None


def values(text, amounts, shares):
    """Rows of amount, survival, cdf, density; and of cover (None is unlimited), deductible, mean, deviation."""
    x, points, layers = eval(text), [], []
    for amount in amounts:
        step = mpf(amount) * 1e-30
        if amount:
            row = x(0, amount, inf), x(0, -1, amount), x(0, amount, amount + step) / step
            points.append([amount, *map(rounded, row)])
        for share in shares:
            cover = float(share * (amount or amounts[1]))
            paid = layer(x, cover, amount)
            mean, second = paid(1, -1, inf), paid(2, -1, inf)
            variance = second - mean**2 if abs(second) < inf else inf
            deviation = sqrt(variance) if variance == inf or variance > 1e-40 * second else 0
            layers.append([cover if cover < inf else None, amount, rounded(mean), rounded(deviation)])
    return {"text": text, "points": points, "layers": layers}


MODELS = [
    ("pareto(threshold=1000, alpha=1)", [1000, 1e9]),
    ("pareto(threshold=1000, alpha=2.0000001)", [0, 1000, 1e30]),
    ("piecewise_pareto(thresholds=[10, 20, 35, 50, 90], alphas=[1, 0, 1e-9, 2, 3.5])", [10, 34, 100]),
    ("gpd(threshold=10, xi=0, sigma=5)", [10, 3000]),
    ("gpd(threshold=10, xi=1e-13, sigma=5)", [10, 500]),
    ("gpd(threshold=0, xi=0.5, sigma=5)", [0, 7, 1e12]),
    ("gpd(threshold=10, xi=0.9999999999, sigma=5)", [12, 1e7]),
    ("gpd(threshold=10, xi=-0.25, sigma=5)", [10, 29.99]),
    ("gpd(threshold=10, xi=-8, sigma=16)", [10, 11.9]),
    ("benktander(threshold=1e5, a=0.004, b=0.5)", [1e5, 1e9]),
    ("benktander(threshold=1e5, a=1.5, b=0)", [1e5, 1e9]),
    ("benktander(threshold=1e5, a=1.5, b=0.002)", [1e5, 1e9]),
    ("benktander(threshold=10, a=0.1, b=1)", [10, 2000]),
    ("lognormal(mu=9, sigma=1.8)", [0, 0.01, 1e6, 1e25]),
    ("lognormal(mu=14, sigma=0.0001)", [0, 1202000, 1204000]),
    ("lognormal(mu=0, sigma=9)", [0, 1, 1e40]),
    ("gamma(shape=0.1, scale=1e5)", [0, 1e-9, 1e5, 5e7]),
    ("gamma(shape=1e-6, scale=10)", [0, 1e-3, 15]),
    ("gamma(shape=1000, scale=2)", [0, 1500, 2063, 3600]),
    ("weibull(shape=0.1, scale=1e4)", [0, 1, 1e25]),
    ("weibull(shape=40, scale=100)", [0, 50, 115]),
    ("gen_beta(alpha=2, beta=0.8, omega=1e5, rho=1.25)", [0, 1, 1e4, 1e60]),
    ("gen_beta(alpha=0.5, beta=2, omega=100, rho=1.5)", [0, 100, 1e12]),
    ("gen_beta(alpha=1.001, beta=1, omega=100, rho=1)", [0, 100]),
    ("gen_beta(alpha=300, beta=2.5, omega=1e4, rho=0.4)", [0, 1e4, 1e10]),
    ("gen_beta(alpha=0.03, beta=0.01, omega=1e200, rho=100)", [0, 1, 101, 1e6]),
    ("mbbefd(b=1, g=20)", [0, 0.3, 0.999999]),
    ("mbbefd(b=0.05, g=20, sumInsured=1e6)", [0, 3e5]),
    ("mbbefd(b=1e-30, g=1.5)", [0.01, 0.9]),
    ("mbbefd(b=1e8, g=1000)", [1e-6, 0.3]),
    ("mbbefd(b=3, g=1.000000001)", [0, 0.5]),
    ("swiss_re(c=4.073474)", [0, 0.1]),
    ("swiss_re(c=10, sumInsured=5e7)", [0, 1e3, 4e7]),
    ("truncate(severity=lognormal(mu=-25000, sigma=100), lower=1e6)", [1e6, 1e9]),
    ("truncate(severity=lognormal(mu=-2.5e8, sigma=1e4), lower=1e6, upper=1e10)", [1e6, 1e9]),
    ("truncate(severity=weibull(shape=0.012, scale=1e-190), lower=1e6)", [1e6, 1e9]),
    ("truncate(severity=weibull(shape=2, scale=1), lower=1000)", [1000, 1000.01]),
    ("truncate(severity=gamma(shape=3, scale=1), lower=5000)", [5000, 5020]),
    ("truncate(severity=gen_beta(alpha=40, beta=3, omega=1, rho=1), lower=1e12)", [1e12, 2e12]),
    ("truncate(severity=pareto(threshold=1000, alpha=1e-9), upper=1e5)", [1000, 99999.99]),
    ("truncate(severity=lognormal(mu=20, sigma=1), upper=100)", [0, 50, 99.9999]),
    ("truncate(severity=gamma(shape=2, scale=100), lower=150, upper=150.001)", [0, 150.0005]),
    ("truncate(severity=cap(severity=scale(severity=lognormal(mu=0, sigma=1), factor=2), limit=1.1e20), lower=1e20)", [0, 1.05e20]),
    ("shift(severity=gen_beta(alpha=3, beta=0.8, omega=1e7, rho=1.25), amount=1e6)", [0, 1e6, 1e7]),
    ("shift(severity=gamma(shape=1.5, scale=1), amount=1e9)", [0, 1000000001]),
    ("layer(severity=lognormal(mu=9, sigma=2), cover=4e6, deductible=1e6)", [0, 1e6, 3999999]),
    ("retained(severity=gpd(threshold=10, xi=0.3, sigma=5), cover=20, deductible=15)", [0, 14, 15]),
    ("splice(body=weibull(shape=0.7, scale=1e4), threshold=1e5, tail=pareto(threshold=10, alpha=2.7))", [0, 9e4, 1e5]),
    (
        "mixture(severities=[cap(severity=pareto(threshold=10, alpha=0.7), limit=100), gamma(shape=0.5, scale=20), "
        "discrete(amounts=[0, 30, 100], probabilities=[1, 2, 1e-9]), gpd(threshold=25, xi=-2, sigma=40), "
        "shift(severity=weibull(shape=0.3, scale=2), amount=33)], weights=[3, 1, 1, 0.5, 1e-3])",
        [0, 24, 32.9, 44.9, 100, 1e6],
    ),
]

if __name__ == "__main__":
    lines = [json.dumps(values(text, amounts, [1e-7, 0.5, 1000, inf])) for text, amounts in MODELS]
    Path(sys.argv[0]).with_name("reference.json").write_text("[\n" + ",\n".join(lines) + "\n]\n")
