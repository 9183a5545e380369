// Schnieper's model, which keeps the claims that are new to a layer apart from the development of those in it.
import { checkNonNegative, checkPositive, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { observedRows, widthOf, type Triangle } from "./triangle";

/** The tables are rounded, or are sums of differences, so an amount that has gone may be left this much under 0. */
const ROUNDING = 1e-9;

/**
 * The expected ultimate loss of the target volume. Both tables are incremental, and their diagonal runs through the
 * first cell of the last row. A year of volume 0 is left out.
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
  const diagonal = volumes.findLastIndex(Boolean);
  if (diagonal < 0) throw new InputError("volumes holds no volume. Give one for each year.");
  const idle = volumes.findIndex(
    (volume, i) => !volume && [newLosses[i], decreases[i]].some((row) => Array.from(row).some(Boolean)),
  );
  if (idle >= 0)
    throw new InputError(
      `volumes: year ${idle + 1} has losses, but no volume. Give it one, or leave out a row of totals.`,
    );
  const [added, fallen] = Object.entries({ newLosses, decreases }).map(([name, table]) =>
    observedRows(name, table.slice(0, diagonal + 1), diagonal, "The last row must be the latest year, at age 1."),
  );

  const amounts = added.map(() => 0);
  const largest = added.map(() => 0);
  let perVolume = 0;
  for (let age = 0; age < added[0].length; age++) {
    let [arrived, volume, gone, before] = [0, 0, 0, 0];
    for (let i = 0; i + age <= diagonal; i++) {
      const [fresh, fall] = [added[i][age], fallen[i][age]];
      checkNonNegative("newLosses", fresh);
      if (fall > amounts[i] + ROUNDING * largest[i] || (fall < 0 && amounts[i] === 0)) {
        throw new InputError(
          `decreases: ${show(fall)} in year ${i + 1}, age ${age + 1} does not fit the amount before it ` +
            `(${show(amounts[i])}). Both tables must be incremental, and a rise is negative.`,
        );
      }
      [arrived, volume, gone, before] = [arrived + fresh, volume + volumes[i], gone + fall, before + amounts[i]];
      const next = amounts[i] + fresh - fall;
      largest[i] = Math.max(largest[i], next);
      amounts[i] = next > ROUNDING * largest[i] ? next : 0;
    }
    perVolume = perVolume * (1 - (before && gone / before)) + (volume && arrived / volume);
  }
  return targetVolume * perVolume;
}
