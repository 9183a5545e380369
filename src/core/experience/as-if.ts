import { checkFinite, checkPositive, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { placesOf } from "../treaty/as-if-years";

/** One entry of each list for each year. */
export interface Indexation {
  readonly years: readonly number[];
  readonly index: readonly number[];
  readonly targetIndex: number;
  /** Factors from the amount reported to the ultimate one. */
  readonly development?: readonly number[];
  /** For a Cat XL, where growth makes events larger and not more frequent. It needs `targetVolume`. */
  readonly catVolumes?: readonly number[];
  readonly targetVolume?: number;
}

/** Gives a past loss as if it happened in the year to price; Antal (4.1). Only the years that are used must be sound. */
export function asIf(indexation: Indexation): (loss: number, lossYear: number) => number {
  const { years, index, targetIndex, development, catVolumes, targetVolume } = indexation;
  for (const [name, list] of Object.entries({ index, development, catVolumes })) {
    if (list) checkSameLength(name, list, "years", years);
  }
  checkPositive("targetIndex", targetIndex);
  if (catVolumes && targetVolume === undefined) {
    throw new InputError("targetVolume is missing: with catVolumes, give the volume of the year to price.");
  }
  if (!catVolumes && targetVolume !== undefined) {
    throw new InputError("targetVolume needs catVolumes. For a per-risk XL omit both: volume changes its frequency.");
  }
  checkPositive("targetVolume", targetVolume ?? 1);
  const places = placesOf(years);

  return (loss, lossYear) => {
    checkFinite("losses", loss);
    const place = places.get(lossYear);
    if (place === undefined) throw new InputError(`lossYears: ${lossYear} is not among years. Add it, with its index.`);
    const entry = (name: string, list?: readonly number[]) => {
      const value = list?.[place] ?? 1;
      if (value > 0 && value < Infinity) return value;
      throw new InputError(`${name} of ${lossYear} (${show(value)}) must be above 0; a blank cell counts as 0.`);
    };
    const indexed = (loss * targetIndex) / entry("index", index);
    return (indexed * entry("development", development) * (targetVolume ?? 1)) / entry("catVolumes", catVolumes);
  };
}
