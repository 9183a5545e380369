// Schnieper's model, which keeps the claims that are new to a layer apart from the development of those in it.
import { checkNonNegative, checkPositive, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { observedRows, widthOf, type Triangle } from "./triangle";

/** The tables are sums of differences, so an amount that has gone may leave this share of itself behind. */
const NOISE = 1e-9;
/** Of the largest entry. Nobody rounds a table to less than two digits: 100 and 200 are round, not rounded. */
const COARSEST_UNIT = 0.1;

/**
 * The expected ultimate loss of the target volume. Both tables are incremental, and their diagonal runs through the
 * first cell of the last row, even if that year has no volume. A year of volume 0 has no weight.
 */
export function schnieper(
  newLosses: Triangle,
  decreases: Triangle,
  volumes: readonly number[],
  targetVolume: number,
): number {
  checkPositive("targetVolume", targetVolume);
  checkSameLength("volumes", volumes, "newLosses", newLosses);
  if (decreases.length !== newLosses.length || widthOf(decreases) !== widthOf(newLosses)) {
    throw new InputError(
      "newLosses and decreases differ in shape. Give both a row for each year and a column for each age.",
    );
  }
  for (const volume of volumes) checkNonNegative("volumes", volume);
  if (!volumes.some(Boolean)) throw new InputError("volumes holds no volume. Give one for each year.");
  const idle = volumes.findIndex(
    (volume, i) => !volume && [newLosses[i], decreases[i]].some((row) => Array.from(row).some(Boolean)),
  );
  if (idle >= 0)
    throw new InputError(
      `volumes: year ${idle + 1} has losses, but no volume. Give it one, or leave out a row of totals.`,
    );
  const diagonal = volumes.length - 1;
  const [added, fallen] = Object.entries({ newLosses, decreases }).map(([name, table]) =>
    observedRows(name, table, diagonal, "The last row must be the latest year, at age 1."),
  );

  const unit = roundingUnit([...added, ...fallen].flat());
  const amounts = added.map(() => 0);
  const largest = added.map(() => 0);
  let perVolume = 0;
  for (let age = 0; age < added[0].length; age++) {
    let [arrived, volume, gone, before] = [0, 0, 0, 0];
    for (let i = 0; i + age <= diagonal; i++) {
      const [fresh, fall] = [added[i][age], fallen[i][age]];
      checkNonNegative("newLosses", fresh);
      // The amount and its fall are 2·age entries, each up to half a unit off.
      const slack = age * unit + NOISE * largest[i];
      if (fall > Math.max(amounts[i] + slack, 0) || (fall < -slack && amounts[i] <= 0)) {
        throw new InputError(
          `decreases: ${show(fall)} in year ${i + 1}, age ${age + 1} does not fit the amount before it ` +
            `(${show(amounts[i])}). Both tables must be incremental, and a rise is negative.`,
        );
      }
      [arrived, volume, gone, before] = [arrived + fresh, volume + volumes[i], gone + fall, before + amounts[i]];
      const next = amounts[i] + fresh - fall;
      largest[i] = Math.max(largest[i], next);
      amounts[i] = Math.abs(next) > NOISE * largest[i] ? next : 0;
    }
    // Whatever the rounding, no more than everything falls away.
    const kept = before > 0 ? Math.max(1 - gone / before, 0) : 1;
    perVolume = perVolume * kept + (volume && arrived / volume);
  }
  return targetVolume * perVolume;
}

/** The power of ten to which the entries may have been rounded: the largest that divides them all. */
function roundingUnit(entries: readonly number[]): number {
  const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  for (let unit = 10 ** Math.floor(Math.log10(COARSEST_UNIT * largest)); unit > NOISE * largest; unit /= 10) {
    const isMultiple = (entry: number) => Math.abs(entry - unit * Math.round(entry / unit)) <= NOISE * Math.abs(entry);
    if (entries.every(isMultiple)) return unit;
  }
  return 0;
}
