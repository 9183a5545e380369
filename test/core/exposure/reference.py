"""Prints the figures that the exposure tests and example sheets are checked against. It needs NumPy and SciPy.

It shares no method with the product: layer means are adaptive integrals of textbook survival functions, and annual
totals come from one Fourier transform of a fine lattice.
"""
import numpy as np
from scipy import integrate, optimize, stats


def swiss_re(c):
    """Bernegger's exposure curve G, and the survival of the damage ratio, which is G' over G'(0)."""
    b, g = np.exp(3.1 - 0.15 * c * (1 + c)), np.exp(c * (0.78 + 0.12 * c))
    curve = lambda x: np.log(((g - 1) * b + (1 - g * b) * b ** min(x, 1)) / (1 - b)) / np.log(g * b)
    return curve, lambda x: (1 - b) / ((g - 1) * b ** (1 - x) + 1 - g * b) if x < 1 else 0


def area(survival, low, high, breaks=()):
    cuts = [low, *sorted(x for x in breaks if low < x < high), high]
    return sum(integrate.quad(survival, a, b, epsabs=0, epsrel=1e-12, limit=400)[0] for a, b in zip(cuts, cuts[1:]))


def year(excess_frequency, cover, deductible, cells=40_000, covers=16):
    """The amounts and probabilities of a layer's annual total, with each loss rounded to a lattice."""
    step = cover / cells
    tails = excess_frequency(deductible + (np.arange(cells) + 0.5) * step)
    rates = np.zeros(cells * covers)
    rates[1 : cells + 1] = tails - np.append(tails[1:], 0)
    return np.arange(len(rates)) * step, np.fft.irfft(np.exp(np.fft.rfft(rates) - rates.sum()), len(rates))


def base_premium(excess_frequency, cover, deductible, reinstatements, rate):
    amounts, probabilities = year(excess_frequency, cover, deductible)
    limited = lambda covers: np.minimum(amounts, covers * cover) @ probabilities
    return limited(reinstatements + 1) / (1 + rate * limited(reinstatements) / cover)


curve = swiss_re(3)[0]
print("Swiss Re c = 3 at half the sum insured", curve(0.5))
antal = zip([2.8e6, 7e6, 17e6, 54e6, 220e6], [303_421_440, 84_889_000, 95_744_000, 53_406_000, 55e6])
print("Antal's profile, 20m xs 10m", sum(0.7 * premium * (curve(30e6 / v) - curve(10e6 / v)) for v, premium in antal))

loss = stats.lognorm(2.1, scale=np.exp(11)).sf
policies = [(5e6, 0.6e6, 0, 1), (1e7, 1.3e6, 5e6, 0.4), (2e6, 1.05e6, 1e6, 1)]  # limit, expected loss, attachment, share
counts = [mean / (share * area(loss, start, start + limit, [1e3, 1e5])) for limit, mean, start, share in policies]
print("Three policies: losses paid", sum(n * loss(policy[2]) for n, policy in zip(counts, policies)))
paid = lambda x: sum(n * loss(start + x / share) * (x < share * limit) for n, (limit, _, start, share) in zip(counts, policies))
print("Three policies: 3m xs 1m", area(paid, 1e6, 4e6, [2e6]))


def events(rates, means, sds, exposures):
    def excess_frequency(x):
        total = 0
        for rate, mean, sd, exposure in zip(rates, means, sds, exposures):
            size = mean * (exposure - mean) / sd**2 - 1 if sd else 0
            beta = lambda: stats.beta.sf(x / exposure, size * mean / exposure, size * (1 - mean / exposure))
            total = total + rate * (beta() if sd else x < mean)
        return total

    return excess_frequency


four = events([0.2, 0.05, 0.01, 0.3], [4e6, 3e7, 2e8, 1e6], [3e6, 2.5e7, 1e8, 0], [5e8, 9e8, 2e9, 1e8])
print("Four events: 100m xs 50m, 1 at 100%", base_premium(four, 1e8, 5e7, 1, 1))
print("Four events: OEP 200", optimize.brentq(lambda x: four(x) + np.log1p(-1 / 200), 1e6, 2e9, xtol=1e-6))
amounts, probabilities = year(four, 2e9, 0, 400_000, 4)
print("Four events: AEP 100", np.interp(0.99, np.cumsum(probabilities), amounts + amounts[1] / 2))

bands = [(v, 0.6 * premium) for v, premium in [(1e6, 2e7), (3e6, 9e6), (8e6, 4e6)]]
damage = swiss_re(3)[1]
profile = lambda x: sum(mean / (v * area(damage, 0, 1)) * damage(x / v) for v, mean in bands)
losses = [520e3, 610e3, 780e3, 940e3, 1150e3, 1620e3, 2380e3, 3900e3]
level = (1 / 0.09 + len(losses)) / (1 / 0.09 + profile(5e5) * 135 / 55)
power = (25 + len(losses)) / (25 - sum(np.log(profile(x) / profile(5e5)) for x in losses))
blend = np.vectorize(lambda x: level * profile(5e5) * (profile(x) / profile(5e5)) ** power)
print("Blend: 2m xs 2m", area(blend, 2e6, 4e6, [3e6]))
print("Blend: 5m xs 2m, 1 at 100%", base_premium(blend, 5e6, 2e6, 1, 1))

print("\nThe example sheet of a company curve")
ratios = [0, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.2]
factors = [0, 0.36, 0.49, 0.63, 0.72, 0.84, 0.93, 0.985, 1]
slopes = np.append(np.diff(factors) / np.diff(ratios), 0)
risks = [(0.6e6, 9e6), (1.5e6, 7e6), (3.5e6, 5e6), (7e6, 3e6), (14e6, 1.5e6)]
company = lambda x: sum(0.6 * premium / v * slopes[np.searchsorted(ratios, x / v, "right") - 1] for v, premium in risks)
for cover, deductible, reinstatements, rate in [(2e6, 1e6, 5, 0), (5e6, 3e6, 2, 1), (8e6, 8e6, 1, 1)]:
    share = lambda v: np.interp((deductible + cover) / v, ratios, factors) - np.interp(deductible / v, ratios, factors)
    print(sum(0.6 * premium * share(v) for v, premium in risks), base_premium(company, cover, deductible, reinstatements, rate))

print("\nThe example sheet of an event table")
table = np.array(
    [
        (0.25, 2, 1.5, 0.6, 400), (0.18, 4, 2.6, 1.1, 650), (0.12, 7, 4, 1.9, 900), (0.08, 12, 6, 3, 1200),
        (0.05, 20, 9, 5, 1500), (0.03, 32, 13, 8, 1900), (0.02, 48, 17, 11, 2300), (0.012, 70, 22, 16, 2700),
        (0.007, 100, 28, 22, 3100), (0.004, 145, 36, 30, 3500), (0.002, 210, 46, 42, 3900), (0.001, 320, 60, 60, 4200),
    ]
).T
storms = events(table[0], 1e6 * table[1], 1e6 * (table[2] + table[3]), 1e6 * table[4])
for cover, deductible in [(25e6, 25e6), (50e6, 50e6), (100e6, 100e6)]:
    print(area(storms, deductible, deductible + cover), base_premium(storms, cover, deductible, 1, 1))
amounts, probabilities = year(storms, 4.2e9, 0, 420_000, 2)
oep = optimize.brentq(lambda x: storms(x) + np.log1p(-1 / 200), 1e6, 4e9, xtol=1e-6)
print("OEP and AEP 200", oep, np.interp(0.995, np.cumsum(probabilities), amounts + amounts[1] / 2))
