"""Writes lists.json: synthetic loss lists, with the exact law of the year's total on the lattice of whole units.

python3 lists.py [COUNT [SEED]] > lists.json, with numpy. The law comes from one transform, damped against wrapping.
"""
import json, sys
import numpy as np

count, seed = (list(map(int, sys.argv[1:])) + [24, 11][len(sys.argv) - 1 :])[:2]
random = np.random.default_rng(seed)
cases = []
for _ in range(count):
    size = int(np.exp(random.uniform(np.log(10), np.log(150))))
    losses = np.round(250_000 * random.uniform(size=size) ** (-1 / random.uniform(1.2, 3)))
    is_round = random.uniform(size=size) < random.choice([0, 0, 0.3, 0.7])
    losses[is_round] = np.round(losses[is_round] / 25_000) * 25_000
    cover, deductible = int(random.choice([250_000, 500_000, 1_000_000])), int(random.choice([250_000, 300_000]))
    aal, mean = cover * int(random.integers(2, 4_000_000 // cover + 1).clip(2, 10)), round(random.uniform(0.5, 8), 2)
    dispersion = float(random.choice([1, 1, 1.5]))
    points = 1 << int(np.ceil(np.log2(2 * aal)))
    damping = np.exp(-20 * np.arange(points) / points)
    one = np.bincount(np.clip(losses - deductible, 0, cover).astype(int), minlength=points) / size
    w = np.fft.rfft(one * damping) - 1
    total = np.exp(mean * w) if dispersion == 1 else (1 - (dispersion - 1) * w) ** (-mean / (dispersion - 1))
    cumulative = np.cumsum((np.fft.irfft(total) / damping)[: aal + 1])
    amounts = [int(a) for a in random.choice(np.arange(50_000, aal, 50_000), 3)]
    cases.append(dict(losses=losses.astype(int).tolist(), frequency=f"negbin(mean={mean}, dispersion={dispersion})",
                      cover=cover, deductible=deductible, aal=aal, exhaust=1 - cumulative[aal - 1],
                      at=[[a, cumulative[a]] for a in amounts]))
print("[\n" + ",\n".join(map(json.dumps, cases)) + "\n]")
