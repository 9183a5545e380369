// A programme's exposure, from its tables and models to one Poisson model of the year priced.
import type { CollectiveModel } from "../core/collective-model";
import { InputError } from "../core/errors";
import { combineRates } from "../core/exposure/combine";
import { eventTableModelInSteps } from "../core/exposure/event-table";
import { policyModelInSteps } from "../core/exposure/policies";
import { exposureModel } from "../core/exposure/property";
import { poisson } from "../core/frequency/frequency";
import { readSeverity } from "../core/model-text/read";
import { sum } from "../core/numerics/arrays";
import { attempt, attemptWork } from "../core/outcome";
import { scale } from "../core/severity/scale";
import type { Severity } from "../core/severity/severity";
import type { Work } from "../core/work";
import type { ExposureTable } from "../readers/profile/read-exposure";
import type { Exposure, ExposurePart, Programme, TablePart } from "./programme";
import { amountOf } from "./tower";

export interface ExposureModel extends CollectiveModel {
  /** The highest amount at which one of its parts starts. Under that, it misses losses. */
  readonly threshold: number;
}

export function partsOf<Part extends object>(exposure: Exposure<Part> | undefined): readonly Part[] {
  return !exposure ? [] : "parts" in exposure ? exposure.parts : [exposure];
}

/** The premiums of the profiles and policies among some tables; 0 if there are none. */
export function premiumsOf(tables: readonly (ExposureTable | undefined)[]): number {
  return sum(tables.map((table) => (table && table.kind !== "events" ? sum(table.premiums) : 0)));
}

export function tablesOf(exposure: Exposure | undefined): (ExposureTable | undefined)[] {
  return partsOf(exposure).map((part) => ("table" in part ? part.table : undefined));
}

/** The premium income over that for which the exposure stands. */
function growthOf(exposure: Exposure, income: number | undefined): number {
  if (exposure.volume === undefined) return 1;
  if (income === undefined) throw new InputError("volume is missing: exposure.volume needs the premium income.");
  const volume = exposure.volume === "premiums" ? premiumsOf(tablesOf(exposure)) : exposure.volume;
  if (volume === 0) throw new InputError("exposure.volume: the exposure has no premiums. Give an amount.");
  return income / volume;
}

/** Growth makes storms dearer, and not more frequent. */
export function isOfEvents(part: ExposurePart, { description }: Severity): boolean {
  return description.name === "elt" || ("severity" in part && part.isOfEvents === true);
}

export function* exposureModelOf(exposure: Exposure, income: Programme["volume"]): Work<ExposureModel> {
  const growth = growthOf(exposure, income);
  const models: CollectiveModel[] = [];
  for (const [i, part] of partsOf(exposure).entries()) {
    const name = "parts" in exposure ? `exposure.parts: part ${i + 1}, ` : "exposure.";
    const model = yield* attemptWork(partModelOf(part));
    if (model instanceof Error) throw new InputError(name + model.message);
    models.push(model);
  }
  const areEvents = partsOf(exposure).map((part, i) => isOfEvents(part, models[i].severity));
  const severities = models.map(({ severity }, i) => (areEvents[i] ? grown(severity, growth) : severity));
  return {
    ...combineRates(
      models.map(({ frequency }, i) => frequency.mean * (areEvents[i] ? 1 : growth)),
      severities,
    ),
    threshold: Math.max(...severities.map((severity) => severity.quantile(0))),
  };
}

/** A large model takes long to build, and stays the same while the rest of its programme is edited. */
const models = new WeakMap<object, { readonly given: readonly unknown[]; readonly model: CollectiveModel }>();
const scaled = new WeakMap<Severity, { readonly growth: number; readonly severity: Severity }>();

function grown(severity: Severity, growth: number): Severity {
  if (growth === 1) return severity;
  const known = scaled.get(severity);
  const made = known?.growth === growth ? known : { growth, severity: scale(severity, growth) };
  scaled.set(severity, made);
  return made.severity;
}

/** As it stands, before any growth. A message starts with the member that is at fault. */
export function* partModelOf(part: ExposurePart): Work<CollectiveModel> {
  const [key, given] =
    "table" in part ? [part.table, [part.lossRatio, part.curve]] : [part, [part.frequency, part.severity]];
  const known = models.get(key);
  if (known?.given.every((value, i) => value === given[i])) return known.model;
  const model =
    "table" in part
      ? yield* tableModelOf(part)
      : { frequency: poisson(part.frequency), severity: severityOf("severity", part.severity) };
  models.set(key, { given, model });
  return model;
}

export function severityOf(name: string, given: string | Severity): Severity {
  const severity = typeof given === "string" ? attempt(() => readSeverity(given)) : given;
  if (severity instanceof Error) throw new InputError(`${name}: ${severity.message}`);
  return severity;
}

function* tableModelOf({ table, lossRatio, curve }: TablePart): Work<CollectiveModel> {
  if (table.kind === "events") return yield* eventTableModelInSteps(table);
  const { premiums } = table;
  const forAll = <T>(value: T | undefined, name: string): T[] => {
    if (value === undefined) throw new InputError(`${name} is missing, and the table has none. Give one.`);
    return premiums.map(() => value);
  };
  const lossRatios = table.lossRatios ?? forAll(lossRatio, "lossRatio");
  const given = curve === undefined || typeof curve === "number" ? curve : severityOf("curve", curve);
  const curves = table.curves ?? forAll(given, "curve");
  if (table.kind === "profile") return exposureModel({ sumsInsured: table.sumsInsured, premiums, lossRatios, curves });
  return yield* policyModelInSteps({ ...table, limits: table.limits.map(amountOf), lossRatios, severities: curves });
}

/** Whether losses are shares of a sum insured, as in property, or amounts, as in liability. */
export function needsCurve(table: ExposureTable): boolean {
  return table.kind === "profile" || (table.kind === "policies" && table.values !== undefined);
}
