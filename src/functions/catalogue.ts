import { AGGREGATE } from "./families/aggregate";
import { CAPITAL } from "./families/capital";
import { DISTRIBUTION_VALUES } from "./families/distribution-values";
import { DISTRIBUTIONS } from "./families/distributions";
import { EXPERIENCE } from "./families/experience";
import { EXPOSURE } from "./families/exposure";
import { FITTING } from "./families/fitting";
import { LOADINGS } from "./families/loadings";
import { PARETO } from "./families/pareto";
import { PREMIUMS } from "./families/premiums";
import { SMOOTH } from "./families/smooth";
import { TREATIES } from "./families/treaties";
import type { Family } from "./worksheet/define";
import { DEVELOPMENT } from "./families/development";
import { TREATY_YEARS } from "./families/treaty-years";
import { CREDIBILITY } from "./families/credibility";

/** Every worksheet function, in the order of the reference. */
export const FAMILIES: readonly Family[] = [
  PARETO,
  FITTING,
  DISTRIBUTIONS,
  DISTRIBUTION_VALUES,
  EXPERIENCE,
  SMOOTH,
  DEVELOPMENT,
  TREATIES,
  TREATY_YEARS,
  EXPOSURE,
  CREDIBILITY,
  AGGREGATE,
  PREMIUMS,
  LOADINGS,
  CAPITAL,
];
