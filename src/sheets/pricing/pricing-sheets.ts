// A programme as sheets of live formulas, which give the figures of `rateProgramme`. docs/sheets.md describes them.
import type { File } from "../../programme/decision/file";
import { hasLateClaims } from "../../programme/development";
import { hasPast, keysOf, type Programme } from "../../programme/programme";
import type { Rating } from "../../programme/rating";
import type { Ref } from "../builder/ref";
import { Sheet } from "../builder/sheet";
import { either, type Checks } from "./checks/check";
import { addExperienceChecks } from "./checks/experience";
import { addFitChecks } from "./checks/fit";
import { addInputChecks } from "./checks/inputs";
import { addTowerChecks } from "./checks/tower";
import { addCosts } from "./costs";
import { addBandLosses, addCurves } from "./curves";
import { addDecision } from "./decision";
import { amountFormat, ROLES, type Draft, type Role } from "./draft";
import { addExperience } from "./experience";
import { addExposure } from "./exposure";
import { addGuards } from "./guards";
import { addHistory } from "./history";
import { firstFailure, InputTests } from "./input-tests";
import { addInputs } from "./inputs";
import { NO_PROBLEM, PROBLEM, TITLES } from "./labels";
import { addLayerModels } from "./layer-models";
import type { LossOrigin } from "./loss-cells";
import { addSelection } from "./methods";
import { addSharedModels } from "./models";
import { addPremiums } from "./premiums";
import { addQuote, type Stamp } from "./quote";
import { addSmooth } from "./smooth";
import { addTerms } from "./terms";
import { addTriangles } from "./triangles";

export interface Pricing {
  readonly programme: Programme;
  readonly rating: Rating;
  readonly file?: File;
  /** Where each part of the exposure comes from, for people to read. */
  readonly exposureOrigins?: readonly (string | undefined)[];
}

/** In characters, for amounts up to 999,999,999. The last serves all further columns. */
const COLUMN_WIDTHS: Readonly<Record<Role, readonly number[]>> = {
  Quote: [19, 12, 12, 12, 12, 16, 12, 12, 10, 10, 14],
  Decision: [38, 14],
  Inputs: [34, 17],
  Workings: [32, 15],
  "As-if losses": [7, 14],
  Triangles: [32, 13],
  Models: [34, 15, 24, 15, 24, 15, 24, 15],
};

/** Excel shows a number that is too wide for its column as ####, so amounts in yen get more room. */
export function columnWidths(role: Role, { programme, rating }: Pricing): number[] {
  const amounts = [
    ...(role === "Quote" ? [] : [rating.pastVolume, programme.volume]),
    ...programme.layers.flatMap(({ cover, deductible }) => [cover, deductible]),
  ];
  const digits = Math.log10(Math.max(1, ...amounts.map(Number).filter(Number.isFinite)));
  // One digit more, for a limit of several covers, and a separator for every three.
  const more = Math.max(0, Math.ceil(((digits + 1 - 9) * 4) / 3));
  return COLUMN_WIDTHS[role].map((width, column) => (column === 0 ? width : width + more));
}

export function rolesOf(programme: Programme): Role[] {
  const needed: Partial<Record<Role, boolean>> = {
    "As-if losses": hasPast(programme),
    Triangles: hasLateClaims(programme),
  };
  return ROLES.filter((role) => needed[role] ?? true);
}

export function layOutPricing(
  { programme, rating, exposureOrigins, file = {} }: Pricing,
  origin: LossOrigin,
  nameOf: (role: Role) => string,
  stamp: Stamp,
): Record<Role, Sheet> {
  const sheets = Object.fromEntries(ROLES.map((role) => [role, new Sheet(nameOf(role))])) as Record<Role, Sheet>;
  const amount = amountFormat([
    rating.threshold,
    ...programme.layers.flatMap((layer) => [layer.cover, layer.deductible]),
  ]);
  const draft: Draft = {
    programme,
    rating,
    sheets,
    amount,
    dateShift: origin.dateShift ?? 0,
    refusals: new InputTests(),
    oddities: new InputTests(),
  };
  for (const role of keysOf(TITLES)) sheets[role].title(TITLES[role]);
  sheets.Inputs.note("Yellow cells are inputs. While one of them is wrong, no layer has a price.");
  const problem = sheets.Inputs.line(PROBLEM, {
    formula: () => firstFailure(tests, NO_PROBLEM),
    align: "left",
    litUnless: [NO_PROBLEM],
  });
  const refusal = { isOpen: `${problem}<>"${NO_PROBLEM}"`, message: `${problem}` };
  sheets.Models.note("What the workings and the checks rest on. Nothing here is an input.");

  const inputs = addInputs(draft, exposureOrigins);
  if (!inputs.past) sheets["As-if losses"].note("The programme has no losses.");
  const past = inputs.past && addExperience(draft, inputs.past, origin);
  const smooth = past && addSmooth(draft, past);
  const exposure = inputs.exposure && addExposure(draft, inputs.exposure, inputs.volume);
  const costs = addCosts(draft, inputs.costs, past);
  const terms = addTerms(draft, inputs, refusal.isOpen, costs.unit);
  const triangles = past && addTriangles(draft, past, terms, costs);
  if (!triangles) sheets.Triangles.note("The programme has no late claims.");
  const given = { inputs, past, smooth, exposure, costs, terms, triangles };
  const basis = { ...given, models: addSharedModels(draft, given) };
  const selection = addSelection(draft, basis);
  const premiums = addPremiums(draft, basis, selection, addLayerModels(draft, basis, selection));
  addBandLosses(draft, basis);
  addHistory(draft, basis);
  sheets.Workings.chart("Expected loss by method", selection.table, "below");

  const [ofLayers, ofFit] = [addTowerChecks(draft, basis, selection, premiums), addFitChecks(draft, past)];
  const checks: Checks = {
    ...ofLayers,
    ...ofFit,
    "incomplete-threshold": either(ofFit["incomplete-threshold"], ofLayers["incomplete-threshold"]),
    "policy-limit": either(ofFit["policy-limit"], ofLayers["policy-limit"]),
    ...addExperienceChecks(draft, past, terms),
    ...addInputChecks(draft),
  };
  const tests = draft.refusals.layOut(sheets.Models, "Tests of the inputs");
  const acceptances = addDecision(draft, inputs, premiums, file);
  addCurves(draft, basis);
  const watched = rolesOf(programme).filter((role) => role === "Inputs" || role === "Workings" || role === "Triangles");
  const guard = addGuards(draft, {
    Quote: () => figures,
    ...Object.fromEntries(watched.map((role) => [role, () => sheets[role].whole])),
    // Its formulas all stand in its first row. A refusal counts the rows.
    ...(past && { "As-if losses": () => past.losses.table.whole.at(1) }),
  });
  const figures: Ref = addQuote(draft, { inputs, selection, premiums, checks, refusal, guard, acceptances }, stamp);
  return sheets;
}
