// A check of the methods on the cedant's own losses: each year in turn is left out, and predicted from the others.
import { DEVIATIONS } from "../fitting/doubt";
import { sum } from "../numerics/arrays";
import type { Layer } from "../treaty/treaty";

export interface CheckedYear<Method extends string> {
  /** The year's as-if losses. */
  readonly losses: readonly number[];
  /** The layer's expected loss for this year's volume, from the other years alone. Missing where a method has none. */
  readonly expected: Readonly<Partial<Record<Method, number>>>;
}

export interface MethodCheck<Method extends string> {
  readonly method: Method;
  /** Over all years. */
  readonly expected: number;
  /** The root mean square of a year's actual loss less its expected loss. */
  readonly miss: number;
  /** Whether `expected` is further from the actual total than chance explains, nine times in ten. */
  readonly verdict: "fits" | "too high" | "too low";
}

export interface LayerCheck<Method extends string> {
  /** What the layer paid in each year, before aggregate terms. */
  readonly byYear: readonly number[];
  readonly actual: number;
  /** How many losses reached it. */
  readonly count: number;
  /** Those that predicted every year. */
  readonly methods: readonly MethodCheck<Method>[];
}

/** Added to a small Poisson count, it keeps the variance of its square root steady. */
const ANSCOMBE = 3 / 8;

/**
 * A compound Poisson total has the variance mean·size, where size = E[Y²]/E[Y] for the layer's part Y of a loss. Its
 * square root then has the deviation √size/2, whatever the mean, which makes a fair test even of a layer without losses.
 */
export function checkLayerByYear<Method extends string>(
  { cover, deductible }: Layer,
  years: readonly CheckedYear<Method>[],
  methods: readonly Method[],
): LayerCheck<Method> {
  const paid = years.map(({ losses }) =>
    losses.filter((loss) => loss > deductible).map((loss) => Math.min(loss - deductible, cover)),
  );
  const [byYear, parts] = [paid.map(sum), paid.flat()];
  const actual = sum(byYear);
  // One more total loss stands for those that chance has spared the layer. An unlimited cover has none: it takes its largest.
  const total = cover < Infinity ? cover : parts.reduce((most, part) => Math.max(most, part), deductible);
  const size = (sum(parts.map((part) => part * part)) + total * total) / (actual + total);
  const checks = methods.flatMap((method): MethodCheck<Method>[] => {
    const predictions = years.flatMap(({ expected }) => expected[method] ?? []);
    if (predictions.length < years.length) return [];
    const expected = sum(predictions);
    const deviations = 2 * (Math.sqrt(expected / size + ANSCOMBE) - Math.sqrt(actual / size + ANSCOMBE));
    const miss = Math.sqrt(sum(predictions.map((each, i) => (each - byYear[i]) ** 2)) / years.length);
    const verdict = deviations > DEVIATIONS ? "too high" : deviations < -DEVIATIONS ? "too low" : "fits";
    return [{ method, expected, miss, verdict }];
  });
  return { byYear, actual, count: parts.length, methods: checks };
}
