// The smooth Pareto as a method, and the interval of the selected loss. The core's own tests have the reference figures.
import { numbersFor } from "../../src/cells/numbers";
import { finish } from "../../src/core/work";
import * as xl from "../../src/index";
import { checkByYear } from "../../src/programme/diagnostics/year-check";
import { newDraft } from "../../src/programme/draft/draft";
import { pinned } from "../../src/programme/draft/pinned";
import { METHODS } from "../../src/programme/programme";
import { appraise } from "../../src/programme/rate-programme";
import { FULL, lossesOf, PLAIN, YEARS } from "../sheets/support/programmes";
import { expectClose } from "../support/expectations";
import { BOOK, casualtyBook, trueLoss } from "./casualty-book";

const LAYER = { cover: 2e6, deductible: 2e6, method: "smooth-pareto" };
const SMOOTH = { ...PLAIN, threshold: undefined, layers: [LAYER] };
const EXPOSED = { ...SMOOTH, exposure: FULL.exposure };
const first = (programme, layer = {}) => xl.rateProgramme({ ...programme, layers: [{ ...LAYER, ...layer }] }).layers[0];
const ends = ({ selected, selectedLow, selectedHigh }) => [selected, selectedLow, selectedHigh];
const appraised = (programme) => finish(appraise(programme, numbersFor("en-US")));

const factors = PLAIN.years.map(({ index }) => PLAIN.index / index);
const ofYear = (list) => PLAIN.losses.map(({ year }) => list[YEARS.indexOf(year)]);
const AS_IF = ofYear(factors).map((factor, i) => factor * PLAIN.losses[i].amount);
const STARTS = factors.map((factor) => 1e6 * factor);
const byHand = (basis = {}) =>
  xl.smoothPareto(
    AS_IF,
    {
      threshold: 1,
      volumes: PLAIN.years.map(({ volume }, i) => volume * factors[i]),
      targetVolume: PLAIN.volume,
      yearThresholds: STARTS,
      ...basis,
    },
    { reportingThresholds: ofYear(STARTS) },
  );
const wanted = (basis?) => Object.values(byHand(basis).interval(LAYER)).slice(0, 3);

describe("smooth-pareto", () => {
  test("takes each year from its own threshold, and is not the default", () => {
    expectClose(ends(first(SMOOTH)), wanted(), 1e-9);
    expectClose(xl.rateProgramme(SMOOTH).smoothThreshold, STARTS[4], 1e-12);
    expect(first(SMOOTH, { method: undefined }).method).toBe("poisson-pareto");
  });

  test("heeds a threshold that is given, but not one that filing has pinned", () => {
    expectClose(ends(first({ ...SMOOTH, threshold: 1.5e6 })), wanted({ threshold: 1.5e6 }), 1e-9);
    const { threshold, smoothFrom } = pinned(newDraft("1", "A"), [LAYER], appraised(SMOOTH));
    expect(threshold).toBeGreaterThan(STARTS[0]);
    expect(first({ ...SMOOTH, threshold, smoothFrom })).toEqual(first(SMOOTH));
  });

  test.each([
    [{ alpha: "market", line: "motor liability" }, 2.5],
    [{ alpha: "bayes", priorMean: 1.2 }, 1.2],
    [{ alpha: 3 }, 3],
    [{ alpha: "bounded" }, undefined],
  ])("is centred by %j", (choice, marketAlpha) => {
    expectClose(ends(first({ ...SMOOTH, ...choice })), wanted({ marketAlpha }), 1e-9);
  });

  test("is weighed against exposure by the doubt in each", () => {
    const exposure = xl.exposureInterval(FULL.exposure, LAYER, { threshold: STARTS[0] });
    const own = byHand().interval(LAYER);
    const weight = xl.smoothWeight(own, exposure);
    const layer = first(EXPOSED);
    expectClose(
      [layer.weight, ...ends(layer)],
      [weight, ...Object.values(xl.selectedInterval(weight, own, exposure))],
      1e-9,
    );
  });

  test("warns of a layer that rests mostly on the prior, unless exposure carries it", () => {
    const warned = (programme, layer) =>
      xl
        .rateProgramme({ ...programme, layers: [{ ...LAYER, ...layer }] })
        .warnings.some(({ code }) => code === "rests-on-prior");
    const remote = { cover: 5e7, deductible: 5e7 };
    expect([warned(SMOOTH, {}), warned(SMOOTH, remote), warned(EXPOSED, { ...remote, weight: 0.5 })]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("finds the true price of large books with late claims under policy limits", () => {
    const limits = [2e6, 5e6];
    const layer = { cover: 3e6, deductible: 1.5e6 };
    // One book's price scatters by 4%, so this is three standard errors.
    const prices = [1, 2, 3, 4].map((seed) => first(casualtyBook(seed, 1500, { limits }), layer).selected);
    expectClose(prices.reduce((a, b) => a + b) / 4, trueLoss(1500, layer, limits), 0.06);
  });
});

describe("the interval of the selected loss", () => {
  test.each(Object.keys(METHODS))("holds it, by %s at any weight", (method) => {
    for (const weight of ["exposure", "blend"].includes(method) ? [undefined] : [undefined, 0, 0.4, 1]) {
      const [selected, low, high] = ends(first(EXPOSED, { method, weight }));
      expect(0 < low && low < selected && selected < high && high < 3 * selected).toBe(true);
    }
  });

  test("widens with each source of doubt", () => {
    const width = (changes, layer?) => {
      const [selected, low, high] = ends(first({ ...EXPOSED, ...changes }, layer));
      return (high - low) / selected;
    };
    for (const changes of [{ priorCv: 0.6 }, { tailCv: 0.4 }])
      expect(width(changes, { weight: 0 })).toBeGreaterThan(1.1 * width({}, { weight: 0 }));
    for (const changes of [{ contagion: 0.3 }, { losses: lossesOf(15) }])
      expect(width(changes, { weight: 1 })).toBeGreaterThan(1.1 * width({}, { weight: 1 }));
  });

  test("follows costs and a quota share", () => {
    const plain = ends(first(EXPOSED));
    const shared = first(
      { ...EXPOSED, netShare: 0.5, costs: "pro-rata", costRatio: 0.2 },
      { cover: 1e6, deductible: 1e6 },
    );
    expectClose(
      ends(shared),
      plain.map((amount) => 0.6 * amount),
      1e-9,
    );
  });

  test("of an unlimited cover on a heavy tail has a low end, and a reason for the high one", () => {
    const layer = first({ ...SMOOTH, losses: lossesOf(8) }, { cover: "unlimited" });
    expect([layer.selectedLow > 0, layer.missing.selectedHigh]).toEqual([
      true,
      expect.stringContaining("no upper end"),
    ]);
  });
});

describe("the check by year", () => {
  const checked = (programme) => {
    const appraisal = appraised(programme);
    return finish(checkByYear(appraisal, appraisal.prices[0]));
  };

  test("predicts a year as the programme without that year would", () => {
    const programme = { ...EXPOSED, threshold: 1.3e6 };
    const { predicted, byYear } = checked(programme);
    const without = first({ ...programme, years: PLAIN.years.toSpliced(2, 1) });
    const share = (PLAIN.years[2].volume * factors[2]) / PLAIN.volume;
    for (const method of Object.keys(METHODS))
      expectClose(predicted[2].expected[method], share * without.expected[method], 1e-9);
    expectClose(
      byYear,
      first(programme).history.map(({ loss }) => loss),
      1e-12,
    );
  });

  test("finds an exposure model that is five times too high, and no fault with the fits", () => {
    const { methods } = checked({ ...SMOOTH, exposure: { ...FULL.exposure, frequency: 80 } });
    const verdicts = Object.fromEntries(methods.map(({ method, verdict }) => [method, verdict]));
    expect(verdicts).toMatchObject({ exposure: "too high", "smooth-pareto": "fits", "poisson-pareto": "fits" });
  });

  test("allows for late claims", () => {
    const book = casualtyBook(2, 300);
    const { methods, actual } = checked({ ...book, layers: [{ ...LAYER, deductible: 3 * BOOK.listedFrom }] });
    expectClose(methods.find(({ method }) => method === "smooth-pareto").expected, actual, 0.1);
  });

  test("says why it cannot be made", () => {
    expect(() => checked({ ...SMOOTH, years: PLAIN.years.slice(3) })).toThrow("3 years");
    expect(() => checked({ ...SMOOTH, layers: [{ ...LAYER, deductible: 1e6 }] })).toThrow("misses losses");
  });
});
