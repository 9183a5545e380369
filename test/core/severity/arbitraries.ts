// Random severities, for the property tests.
import fc from "fast-check";
import { InputError } from "../../../src/core/errors";
import { readSeverity } from "../../../src/core/model-text/read";

export const share = fc.integer({ min: 1, max: 999_999 }).map((n) => ((n * 618_033) % 1e6) / 1e6);
export const between = (low, high) => share.map((u) => low * (high / low) ** u);

/** A template whose holes are arbitraries. */
export const text = (words, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: words }, ...values));

const amount = between(10, 1000);
const signed = (size) => fc.tuple(fc.constantFrom(1, -1), size).map(([sign, value]) => sign * value);
const withSingular = (values, others) => fc.oneof(fc.constantFrom(...values), others);

/** Events whose deviation is a share of the largest that their mean and exposure allow; one in four has none. */
const event = fc
  .tuple(share, amount, withSingular([0], between(0.003, 0.6)), between(2, 1e4))
  .map(([rate, mean, spread, times]) => ({
    rates: rate,
    means: mean,
    sds: Math.min(spread * Math.sqrt(times - 1), 1.3) * mean,
    exposures: times * mean,
  }));
export const eventTable = (most) =>
  fc
    .array(event, { minLength: 1, maxLength: most, size: "max" })
    .map((events) => `elt(${Object.keys(events[0]).map((name) => `${name}=[${events.map((each) => each[name])}]`)})`);

export const FAMILIES = {
  pareto: text`pareto(threshold=${amount}, alpha=${withSingular([1, 2, 1 + 1e-13], between(0.2, 5))})`,
  piecewise_pareto: text`piecewise_pareto(thresholds=[5, ${amount}, 2000], alphas=[${share}, ${withSingular([0], share)}, 2.5])`,
  gpd: text`gpd(threshold=${amount}, xi=${withSingular([0, 0.5, 1], signed(between(1e-3, 1)))}, sigma=${amount})`,
  benktander: text`benktander(threshold=${amount}, a=${between(0.01, 1)}, b=${withSingular([0, 1], share)})`,
  gen_beta: text`gen_beta(alpha=${between(0.3, 9)}, beta=${between(0.7, 9)}, omega=${amount}, rho=${between(0.7, 3)})`,
  lognormal: text`lognormal(mu=${between(1, 8)}, sigma=${between(0.1, 3)})`,
  gamma: text`gamma(shape=${between(0.5, 50)}, scale=${amount})`,
  weibull: text`weibull(shape=${between(0.5, 6)}, scale=${amount})`,
  mbbefd: text`mbbefd(b=${withSingular([1], between(1e-4, 100))}, g=${between(1.1, 1000)}, sumInsured=${amount})`,
  swiss_re: text`swiss_re(c=${between(0.5, 8)}, sumInsured=${amount})`,
  discrete: text`discrete(amounts=[0, ${amount}, 100, ${amount}], probabilities=[${share}, ${share}, 1, ${share}])`,
  elt: eventTable(40),
};

export const wrappersOf = (inner) => ({
  mixture: text`mixture(severities=[${inner}, ${inner}, ${inner}, ${inner}], weights=[${share}, ${share}, 1, ${share}])`,
  truncate: text`truncate(severity=${inner}, lower=${between(1, 300)}, upper=${withSingular(["unlimited"], between(301, 1e4))})`,
  cap: text`cap(severity=${inner}, limit=${amount})`,
  scale: text`scale(severity=${inner}, factor=${between(0.1, 10)})`,
  shift: text`shift(severity=${inner}, amount=${amount})`,
  layer: text`layer(severity=${inner}, cover=${amount}, deductible=${amount})`,
  retained: text`retained(severity=${inner}, cover=${amount}, deductible=${amount})`,
  splice: text`splice(body=${inner}, threshold=${amount}, tail=${inner})`,
  tilt: text`tilt(severity=${inner}, power=${withSingular([1], between(0.4, 4))})`,
});

export const anyOf = (table) => fc.oneof(...Object.values(table));

/** The severity, or undefined for a text that is refused, such as a truncation that leaves nothing. */
export function tryRead(modelText) {
  try {
    return readSeverity(modelText);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const plain = anyOf(FAMILIES);
export const EVERY_SEVERITY = { ...FAMILIES, ...wrappersOf(fc.oneof(plain, anyOf(wrappersOf(plain)))) };
