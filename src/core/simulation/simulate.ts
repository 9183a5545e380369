import { checkWhole } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { DEFAULT_SEED, uniformStream } from "../numerics/random";
import type { Work } from "../work";
import { countQuantile } from "./count-quantile";
import type { CollectiveModel } from "../collective-model";
import { prepare } from "../severity/prepare";

const MOST_YEARS = 10_000_000;
/** Excel's rows, less the header. */
export const MOST_ROWS = 1_048_575;
const LOSSES_PER_STEP = 64;
const YEARS_PER_STEP = 4096;

/** The losses of years 1, 2, …, each with its year; a year without losses has no entry. */
export function* simulate(
  model: CollectiveModel,
  years: number,
  seed?: number,
): Work<{ years: number[]; losses: number[] }> {
  const table = { years: [] as number[], losses: [] as number[] };
  yield* drawYears(model, years, seed, MOST_ROWS, {
    onLoss(loss, year) {
      table.years.push(year);
      table.losses.push(loss);
    },
  });
  return table;
}

/**
 * Each year takes one uniform number for its count and then one for each loss, so more years extend a simulation and
 * leave its start as it was.
 */
export function* drawYears(
  { frequency, severity }: CollectiveModel,
  years: number,
  seed: number | undefined,
  mostLosses: number,
  { onLoss, onYearEnd }: { onLoss(loss: number, year: number): void; onYearEnd?(): void },
): Work<void> {
  checkWhole("years", years, 1, MOST_YEARS);
  const uniform = uniformStream(seed ?? DEFAULT_SEED);
  const checkRoom = (count: number) => {
    if (count <= mostLosses) return;
    throw new InputError(
      `frequency and years give more than ${show(mostLosses)} losses, which is the limit. Simulate fewer years, or ` +
        "only the large losses.",
    );
  };
  checkRoom(frequency.mean * years);
  yield* prepare(severity);
  const countAt = countQuantile(frequency);
  for (let year = 1, drawn = 0; year <= years; year++) {
    const count = countAt(uniform());
    checkRoom(drawn + count);
    for (let i = 0; i < count; i++) {
      const loss = severity.quantile(uniform());
      if (loss === Infinity) throw new NoAnswerError("severity gives a loss beyond the range of numbers. Cap it.");
      onLoss(loss, year);
      if (++drawn % LOSSES_PER_STEP === 0) yield (year - 1) / years;
    }
    onYearEnd?.();
    if (year % YEARS_PER_STEP === 0) yield year / years;
  }
}
