import { readSeverity } from "../../src/core/model-text/read";
import { finish } from "../../src/core/work";
import { exposureOf } from "../../src/programme/draft/exposure";
import { exposureModelOf } from "../../src/programme/exposure";
import { readExposure } from "../../src/readers/profile/read-exposure";

const CURVE = [
  ["Return period", "OEP", "AEP"],
  [5, 4e6, 5e6],
  [50, 2e7, 22e6],
];

// By definition, the largest loss of a year exceeds a point with the chance 1 − e^(−λ·S) = 1 / period.
const chanceAbove = (frequency, severity, amount) => -Math.expm1(-frequency * severity.survival(amount));

test("the model of an OEP curve goes through its points", () => {
  const { frequency, severity } = readExposure(CURVE).model;
  expect(chanceAbove(frequency, readSeverity(severity), 2e7)).toBeCloseTo(1 / 50, 12);
});

test("growth makes the events of an OEP curve dearer, and not more frequent", () => {
  const source = { block: { sheet: "Model", row: 0, column: 0, rows: 3, columns: 3 }, choices: {}, grows: true };
  const exposure = exposureOf({ parts: [{ source, model: readExposure(CURVE).model }], volume: 100 }, [undefined], 125);
  const { frequency, severity } = finish(exposureModelOf(exposure, 125));
  expect(chanceAbove(frequency.mean, severity, 1.25 * 2e7)).toBeCloseTo(1 / 50, 12);
  expect(frequency.mean).toBeCloseTo(-Math.log(0.8), 12);
});
