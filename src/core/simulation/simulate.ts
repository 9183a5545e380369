import { checkWhole } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { DEFAULT_SEED, uniformStream } from "../numerics/random";
import type { Work } from "../work";
import { countQuantile } from "./count-quantile";
import type { CollectiveModel } from "../collective-model";

const MOST_YEARS = 10_000_000;
/** Excel's rows, less the header. */
const MOST_LOSSES = 1_048_575;
const LOSSES_PER_STEP = 64;
const YEARS_PER_STEP = 65_536;

/**
 * The losses of years 1, 2, …, each with its year; a year without losses has no entry. Each year takes one uniform
 * number for its count and then one for each loss, so more years extend a simulation and leave its start as it was.
 */
export function* simulate(
  { frequency, severity }: CollectiveModel,
  years: number,
  seed = DEFAULT_SEED,
): Work<{ years: number[]; losses: number[] }> {
  checkWhole("years", years, 1, MOST_YEARS);
  const uniform = uniformStream(seed);
  const checkRoom = (count: number) => {
    if (count <= MOST_LOSSES) return;
    throw new InputError(
      `frequency and years give more than ${show(MOST_LOSSES)} losses, which is the limit. Simulate fewer years, or ` +
        "only the large losses.",
    );
  };
  checkRoom(frequency.mean * years);
  const countAt = countQuantile(frequency);
  const table = { years: [] as number[], losses: [] as number[] };
  for (let year = 1; year <= years; year++) {
    const count = countAt(uniform());
    checkRoom(table.losses.length + count);
    for (let i = 0; i < count; i++) {
      const loss = severity.quantile(uniform());
      if (loss === Infinity) throw new NoAnswerError("severity gives a loss beyond the range of numbers. Cap it.");
      table.years.push(year);
      if (table.losses.push(loss) % LOSSES_PER_STEP === 0) yield (year - 1) / years;
    }
    if (year % YEARS_PER_STEP === 0) yield year / years;
  }
  return table;
}
