"""The figures of the long-tail example and manual page, from the definitions alone. The claims are synthetic.

Run: python3 test/core/development/example-reference.py
"""
import numpy as np

claims = np.array([
    [2021, 1500, 1900, 2300, 2500, 2600], [2021, 700, 800, 750, 700, 700], [2021, 0, 900, 1400, 1600, 1650],
    [2021, 0, 0, 1000, 1200, 1300], [2022, 0, 2000, 2600, 3100, 3400], [2022, 0, 1300, 1400, 1000, 950],
    [2022, 0, 0, 800, 1100, 1250], [2023, 0, 0, 1100, 1500, 1800], [2023, 0, 0, 600, 650, 700],
    [2023, 0, 0, 0, 1700, 2100], [2024, 0, 0, 0, 1600, 2000], [2024, 0, 0, 0, 0, 900],
    [2025, 0, 0, 0, 0, 1400], [2025, 0, 0, 0, 0, 650],
])
cover, deductible, aad, threshold, target = 2000, 1500, 500, 1200, 56000
trend = 122 / np.array([100, 104, 109, 113, 117])
# A rise on 1 January is earned on half of that year's premium.
levels = np.array([1, 1, 1.025, 1.05, 1.05 * 1.015])
volumes = np.array([40000, 42000, 45000, 48000, 50000]) * 1.05 * 1.03 / levels * trend
year = claims[:, 0] - 2021
by_age = np.array([np.r_[row[1 + i :] * trend[i], [np.nan] * i] for row, i in zip(claims, year)])
latest = claims[:, -1] * trend[year]


def factors(values, counts=lambda now: now >= 0):
    """To ultimate, for each year, over the claims that count and are seen a year later."""
    pairs = [values[counts(values[:, j]) & (year + j < 4)][:, j : j + 2].sum(0) for j in range(4)]
    return np.cumprod([1] + [after / before for before, after in pairs[::-1]])


layer = np.clip(by_age - deductible, 0, cover)
in_layer, ladder = np.clip(latest - deductible, 0, cover), factors(layer)
print("Chain ladder", (in_layer * ladder[year]).sum() / volumes.sum() * target)
print("Cape Cod", in_layer.sum() / (volumes / ladder).sum() * target)
rate = 0
for j in range(5):
    now = layer[year + j < 5, j]
    before = layer[year + j < 5, j - 1] if j else 0 * now
    rate = (rate * now[before > 0].sum() / before.sum() if j else 0) + now[before == 0].sum() / volumes[: 5 - j].sum()
print("Schnieper", rate * target)

ultimate = latest * factors(by_age, lambda now: now > 0)[year]
large = ultimate[ultimate > threshold]
alpha = large.size / np.log(large / threshold).sum()
frequency = large.size * target / (volumes / factors(np.sign(by_age))).sum()
limited = lambda x: threshold**alpha * x ** (1 - alpha) / (1 - alpha)
print("Poisson/Pareto", frequency * (limited(cover + deductible) - limited(deductible)))

payout = np.array([0.05, 0.1, 0.15, 0.2, 0.2, 0.15, 0.1, 0.05])
ratios = 1.04 ** np.arange(1, 9)
paid = payout.cumsum()
clause = paid / (payout / np.where(ratios >= 1.1, ratios, 1)).cumsum()
so_far = paid * (limited((cover + deductible) * clause / paid) - limited(deductible * clause / paid))
# E(S − aad)+ = E S − E min(S, aad), on a grid that keeps each loss's mean, by a damped Fourier transform.
n, k = 2**14, np.arange(2**17)
step = aad * clause[-1] / n
survival = frequency * np.diff(limited(deductible * clause[-1] + step * np.arange(n + 1))) / step
damping = np.exp(-25 * k / k.size)
rates = np.r_[0, -np.diff(survival), np.zeros(k.size - n)]
chances = (np.fft.ifft(np.exp(np.fft.fft(rates * damping) - survival[0])).real / damping)[:n]
loss = frequency * so_far[-1] - step * (1 - chances.cumsum()).sum()
print("After clause and AAD", loss)
print("Discounted risk premium", loss * (np.diff(so_far, prepend=0) / so_far[-1] / 1.03 ** np.arange(1, 9)).sum())
