// The change against last year, the cases, and the risk of our line.
import mt19937 from "@stdlib/random-base-mt19937";
import { explainChange, NoAnswerError, rateProgramme, towerRisk, whatIf } from "../../src/index";
import { accepting, isAccepted, isReviewed, reviewing } from "../../src/programme/decision/file";
import { expectClose } from "../support/expectations";
import { casualtyBook } from "./casualty-book";
import { paretoLosses } from "./support";

const layer = { cover: 2e6, deductible: 2e6, offered: 1.5e6 };
const LAST = {
  ...{
    year: 2026,
    volume: 5e7,
    index: 100,
    indexVolumes: true,
    reportingThreshold: 9e5,
    threshold: 1e6,
    principle: "mean",
  },
  years: Array.from({ length: 10 }, (_, i) => ({ year: 2016 + i, volume: 5e7, index: 100 })),
  losses: paretoLosses(50, 1e6, 1.6).map((amount, i) => ({ amount, year: 2016 + (i % 10) })),
  layers: [layer],
};
const exposure = { frequency: 4, severity: "pareto(threshold=1000000, alpha=1.5)" };

describe("the change against last year", () => {
  const changeTo = (after, before = LAST) => explainChange(before, { ...before, ...after }).layers[0];
  const causesOf = ({ steps }) => steps.filter(({ amount }) => Math.abs(amount) > 1e-3).map(({ cause }) => cause);

  test.each([
    [{ volume: 6e7 }, "volume"],
    [{ losses: LAST.losses.slice(1) }, "experience"],
    [{ exposure }, "exposure"],
    [{ layers: [{ ...layer, method: "burning-cost" }] }, "assumptions"],
    [{ layers: [{ ...layer, aad: 5e5 }] }, "structure"],
    [{ layers: [{ ...layer, commission: 0.1 }] }, "costs"],
  ])("has one cause for one changed fact: $1", (after, cause) => expect(causesOf(changeTo(after))).toEqual([cause]));

  test("is nothing where only the base of the index has changed", () => {
    const change = changeTo({ index: 250, years: LAST.years.map((year) => ({ ...year, index: 250 })) });
    expect(causesOf(change)).toEqual([]);
    expectClose(change.rateChange, 0, 0, 1e-9);
  });

  test("has no change of rate where the income rose by tariff alone, and the premium stayed", () => {
    const after = { year: 2027, volume: 5.5e7, rateChanges: [{ date: 2027, change: 0.1 }] };
    const { rateChange, before, after: now } = changeTo(after, { ...LAST, exposure: undefined });
    expectClose([rateChange, now / before - 1], [0, 0], 0, 1e-9);
  });

  test("adds up over a whole new year with late claims, and leaves out a layer that is new", () => {
    const before = { ...casualtyBook(1, 60), year: 2025, inception: "2025-07-01", lateClaims: false };
    const after = {
      ...casualtyBook(2, 60),
      volume: 1.2e8,
      exposure: { frequency: 60, severity: "pareto(threshold=500000, alpha=1.8)" },
    };
    after.layers = [
      { cover: 4e5, deductible: 1.1e6 },
      { cover: 2e6, deductible: 1.5e6, method: "blend" },
      { cover: 5e6, deductible: 6e6 },
    ];
    const { layers } = explainChange(before, after);
    for (const { before: from, after: to, steps } of layers.slice(0, 2))
      expectClose(
        steps.reduce((total, { amount }) => total + amount, from),
        to,
        1e-12,
      );
    expect(layers[2]).toEqual({ after: rateProgramme(after).layers[2].premium });
  });
});

test("the cases are those that one would price by hand, and the base is left alone", () => {
  const programme = { ...LAST, exposure, layers: [{ ...layer, weight: 1 }] };
  const copy = structuredClone(programme);
  const { premium, cases } = whatIf(programme);
  const { alpha } = rateProgramme(programme);
  const byHand = (changes) => rateProgramme({ ...programme, ...changes }).premium;
  const years = LAST.years.map((past) => ({ ...past, index: 100 / 1.01 ** (2026 - past.year) }));
  const wanted = {
    "Alphas 10% lower": byHand({ alpha: 0.9 * alpha }),
    "Inflation a point higher": byHand({ years, indexVolumes: false }),
    "2025 out": byHand({ years: LAST.years.slice(0, -1) }),
    "All weight on exposure": byHand({ layers: [{ ...layer, method: "exposure" }] }),
    "Exposure's loss ratio 10% higher": premium,
  };
  for (const [label, value] of Object.entries(wanted))
    expectClose(cases.find((each) => each.label === label).premium, value, 1e-9);
  expect([cases.length, programme]).toEqual([11, copy]);
});

describe("the risk of our line", () => {
  test("is that of plainly simulated years, with every term that moves the result", () => {
    const layers = [
      { cover: 1e6, deductible: 1e6, aad: 5e5, share: 0.1, swing: { minimum: 0.01, maximum: 0.05 } },
      {
        cover: 4e6,
        deductible: 2e6,
        share: 0.2,
        offered: 2e6,
        reinstatements: 1,
        rates: [1],
        timing: "time",
        noClaimsBonus: 0.1,
      },
    ];
    const risk = towerRisk(
      { volume: 5e7, exposure, contagion: 0.5, brokerage: 0.1, costs: "pro-rata", costRatio: 0.2, layers },
      0.99,
    );
    const uniform = mt19937.factory({ seed: 3 }).normalized;
    const years = Array.from({ length: 400_000 }, () => {
      // A contagion of 0.5 is a gamma of shape 2: the mean of two exponentials.
      const frequency = -2 * Math.log(uniform() * uniform());
      let [low, high, reinstated] = [0, 0, 0];
      for (let time = -Math.log(uniform()) / frequency; time < 1; time -= Math.log(uniform()) / frequency) {
        const loss = 1e6 * uniform() ** (-1 / 1.5);
        const part = Math.min(Math.max(loss - 2e6, 0), 4e6);
        reinstated += ((1 - time) * (Math.min(high + part, 4e6) - Math.min(high, 4e6))) / 4e6;
        [low, high] = [low + Math.min(loss - 1e6, 1e6), high + part];
      }
      const paid = [1.2 * Math.max(low - 5e5, 0), 1.2 * Math.min(high, 8e6)];
      const kept = [0.9 * Math.min(Math.max(paid[0], 5e5), 2.5e6), 2e6 * (0.9 - (high > 0 ? 0 : 0.1) + reinstated)];
      return [0.1 * paid[0] + 0.2 * paid[1], 0.1 * (paid[0] - kept[0]) + 0.2 * (paid[1] - kept[1])];
    });
    const [recoveries, losses] = [0, 1].map((i) => Float64Array.from(years, (year) => year[i]).sort());
    const mean = (values) => values.reduce((a, b) => a + b) / values.length;
    const sd = Math.sqrt(mean(recoveries.map((each) => each ** 2)) - mean(recoveries) ** 2);
    expectClose(
      [risk.mean, risk.sd, risk.quantile, risk.tvar, risk.capital],
      [mean(recoveries), sd, recoveries[396_000], mean(recoveries.subarray(396_000)), losses[396_000]],
      0.02,
    );
    // The simulation's own standard error is about 1,000.
    expectClose(risk.profit, -mean(losses), 0, 4000);
  });

  test("meets the closed form of a remote, unlimited layer with a heavy tail", () => {
    // With 0.02 losses a year, a year nearly never has two. One exceeds x with the chance 0.02·x^−1.2.
    const risk = towerRisk({
      exposure: { frequency: 0.02, severity: "pareto(threshold=1, alpha=1.2)" },
      principle: "mean",
      layers: [{ cover: "unlimited", deductible: 1 }],
    });
    const edge = (0.02 / -Math.log(0.995)) ** (1 / 1.2);
    expectClose([risk.quantile, risk.tvar], [edge - 1, 6 * edge - 1], 0.02);
    expect(risk).not.toHaveProperty("sd");
  });

  test("bends layers of different methods to one model that keeps their losses, or says that there is none", () => {
    const by = (frequency) => ({
      ...LAST,
      exposure: { ...exposure, frequency },
      layers: [
        { cover: 1e6, deductible: 1e6, method: "burning-cost" },
        { cover: 3e6, deductible: 2e6, method: "exposure" },
      ],
    });
    const { isBent, curve, mean } = towerRisk(by(8));
    expect(isBent).toBe(true);
    // At the level 0.001 the TVaR is that of nearly all drawn years.
    expectClose(towerRisk(by(8), 0.001).tvar, mean, 0.01);
    expect(curve.map(({ recovery }) => recovery)).toEqual(curve.map(({ recovery }) => recovery).sort((a, b) => a - b));
    expect(() => towerRisk(by(30))).toThrow(NoAnswerError);
  });
});

test("an accepted check opens again when its finding changes, and a review lapses with the premium", () => {
  const withOut = (count) =>
    rateProgramme({ ...LAST, losses: LAST.losses.map((loss, i) => ({ ...loss, excluded: i < count })) });
  const [one, two] = [withOut(1), withOut(2)];
  const file = reviewing(accepting({}, one, "losses-left-out", "No longer written"), one, "AB");
  expect([one, two].map((rating) => [isAccepted(file, rating, "losses-left-out"), isReviewed(file, rating)])).toEqual([
    [true, true],
    [false, false],
  ]);
});
