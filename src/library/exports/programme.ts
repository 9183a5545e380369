// A whole programme. Its own table of fields checks it, and refuses any member that it does not know.
import { explainChange as changeOf } from "../../programme/decision/change";
import { towerRisk as riskOf } from "../../programme/decision/tower-risk";
import { appraised } from "../../programme/decision/variants";
import { whatIf as casesOf } from "../../programme/decision/what-if";
import { takeProgramme, type GivenProgramme } from "../../programme/given";
import { rateProgramme as rating } from "../../programme/rate-programme";
import { checked } from "../boundary";
import { number, optional, type Kind } from "../kinds";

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

/** Why each layer's premium differs from last year's, and its risk-adjusted change of rate. */
function change(before: GivenProgramme, after: GivenProgramme) {
  return changeOf(takeProgramme(before), takeProgramme(after));
}

/** The risk of our shares of all layers together, at a level that is 0.995 by default. */
function* risk(programme: GivenProgramme, level?: number) {
  return yield* riskOf(yield* appraised(takeProgramme(programme)), level);
}

/** The tower's premium with one thing changed at a time. */
function* cases(programme: GivenProgramme) {
  return yield* casesOf(yield* appraised(takeProgramme(programme)));
}

export const rateProgramme = checked(rating, { programme });
export const explainChange = checked(change, { before: programme }, { after: programme });
export const towerRisk = checked(risk, { programme }, { level: optional(number) });
export const whatIf = checked(cases, { programme });
