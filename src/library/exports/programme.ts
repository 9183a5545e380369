// A whole programme. Its own table of fields checks it, and refuses any member that it does not know.
import type { GivenProgramme } from "../../programme/given";
import { rateProgramme as rating } from "../../programme/rate-programme";
import { checked } from "../boundary";
import type { Kind } from "../kinds";

/** The deepest list is a column of `exposure.parts[i].table`. Stopping there also ends a walk in a circle. */
const DEEPEST_LIST = 5;

/** The schema takes only arrays as lists. A model is an instance of a class, and stays as it is. */
function withoutTypedArrays(given: unknown, depth = 0): unknown {
  if (ArrayBuffer.isView(given)) return Array.from(given as Float64Array);
  if (typeof given !== "object" || given === null || depth === DEEPEST_LIST) return given;
  if (Array.isArray(given)) return given.map((entry) => withoutTypedArrays(entry, depth + 1));
  if (Object.getPrototypeOf(given) !== Object.prototype) return given;
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, withoutTypedArrays(value, depth + 1)]));
}

const programme: Kind<GivenProgramme, GivenProgramme> = (given) => withoutTypedArrays(given) as GivenProgramme;

export const rateProgramme = checked(rating, { programme });
