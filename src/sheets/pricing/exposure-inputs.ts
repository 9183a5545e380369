// The inputs of the exposure. A profile stands band by band, and anything longer as its model.
import { attempt } from "../../core/outcome";
import type { Severity } from "../../core/severity/severity";
import { finish } from "../../core/work";
import { Cells } from "../../functions/worksheet/cells";
import { List } from "../../functions/worksheet/lists";
import { modelCells } from "../../functions/worksheet/model-results";
import { isOfEvents, partModelOf, partsOf, severityOf } from "../../programme/exposure";
import type { Field } from "../../programme/fields/field";
import { EXPOSURE_FIELDS } from "../../programme/fields/fields";
import { hasPast, keysOf, type ExposurePart, type TablePart } from "../../programme/programme";
import type { ExposureTable } from "../../readers/profile/read-exposure";
import { input } from "../builder/cell";
import { FINE_FACTOR, RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import { amountFormat, type Draft } from "./draft";
import { countWhere } from "./formulas";
import { inputLine, termLine } from "./input-cells";
import { ofPart } from "./labels";

export interface ExposureInputs {
  readonly parts: readonly PartInputs[];
  /** Missing where an event table stands as it is. */
  readonly volume?: Ref;
  readonly priorCv?: Ref;
  readonly tailCv?: Ref;
}

export type PartInputs = { readonly name: string; readonly premiums?: string; readonly bands?: Bands } & (
  | { readonly frequency: string; readonly severity: Ref; readonly isOfEvents: boolean }
  /** One call gives its frequency and its severity, whose text takes about so many cells. */
  | { readonly call: string; readonly cells: number }
);

export interface Bands {
  /** As in the user's table. */
  readonly numbers: readonly number[];
  /** Sums insured, or limits. */
  readonly sizes: Ref;
  /** The call that gives the model of the band in one row. */
  modelOf(row: number): string;
}

/** More rows than any profile has are a list of policies, which would bury the other inputs. */
const MOST_BANDS = 200;

export function addExposureInputs(
  draft: Draft,
  income: Ref,
  origins: readonly (string | undefined)[] = [],
): ExposureInputs | undefined {
  const { programme, rating, sheets, refusals } = draft;
  const { exposure } = programme;
  if (!exposure) return undefined;
  const given = partsOf(exposure);
  sheets.Inputs.section("Exposure");
  const priorCv = hasPast(programme) ? termLine(draft, "priorCv") : undefined;
  const tailCv = rating.threshold === undefined ? undefined : termLine(draft, "tailCv");
  // An event table is slow to scale, and is left alone where nothing says what it stands for.
  const isFixed =
    exposure.volume === undefined && given.some((part) => isOfEvents(part, finish(partModelOf(part)).severity));
  const volume = isFixed ? undefined : inputLine(draft, EXPOSURE_FIELDS.volume, exposure.volume);

  const parts = given.map((part, i) => {
    const place = given.length > 1 ? i : undefined;
    const title = place === undefined ? "Its model" : `Part ${i + 1}`;
    const from = origins[i]
      ? [`From ${origins[i]}. It does not follow changes there until the sheets are updated.`]
      : [];
    sheets.Inputs.section(part.name ? `${title}: ${part.name}` : title, ...from);
    const field = (member: keyof typeof EXPOSURE_FIELDS): Field => ({
      ...EXPOSURE_FIELDS[member],
      label: ofPart(EXPOSURE_FIELDS[member].label, place),
    });
    return addPart(draft, part, ofPart("Exposure", place), field);
  });
  if (volume) {
    const { label } = EXPOSURE_FIELDS.volume;
    refusals.require(label, `OR(${volume}="",ISNUMBER(${income}))`, `${label} needs the premium income.`);
    if (!parts.some(({ premiums }) => premiums))
      refusals.require(
        label,
        `NOT(ISTEXT(${volume}))`,
        `${label} must be a number, since the exposure has no premiums.`,
      );
  }
  return { parts, volume, priorCv, tailCv };
}

type PartField = (member: keyof typeof EXPOSURE_FIELDS) => Field;

function addPart(draft: Draft, part: ExposurePart, name: string, field: PartField): PartInputs {
  const model = finish(partModelOf(part));
  if (!("table" in part) || part.table.kind === "events") {
    const frequency = inputLine(draft, field("frequency"), model.frequency.mean);
    return {
      name,
      frequency: `${frequency}`,
      severity: modelText(draft, field("severity"), model.severity),
      isOfEvents: isOfEvents(part, model.severity),
    };
  }
  const { table, lossRatio = 1 } = part;
  const ratio = table.lossRatios ? undefined : inputLine(draft, field("lossRatio"), lossRatio);
  if (table.premiums.length <= MOST_BANDS) {
    const cells = finish(modelCells(model.severity)).length;
    return { name, cells, ...addBands(draft, { ...part, table }, name, field("curve"), ratio) };
  }
  const sheet = draft.sheets.Models;
  sheet.section(`${name}: the model of its ${table.premiums.length} rows`, "The pane made it, with the curve.");
  const premiums = sheet.line("Premiums", { value: table.premiums.reduce((a, b) => a + b), format: draft.amount });
  const frequency = sheet.line(ratio ? "Frequency at a loss ratio of 100%" : "Frequency", {
    value: model.frequency.mean / (ratio ? lossRatio : 1),
    format: FINE_FACTOR,
  });
  const texts = finish(modelCells(model.severity)).map(([text]) => [text, " "]);
  const severity = sheet.block(["Severity"], texts).column(0);
  return {
    name,
    premiums: `${premiums}`,
    frequency: ratio ? `${frequency}*${ratio}` : `${frequency}`,
    severity,
    isOfEvents: false,
  };
}

function modelText({ sheets, refusals }: Draft, { label }: Field, model: Severity): Ref {
  const rows = finish(modelCells(model)).map(([text]) => [
    { ...input(text), align: "left" as const },
    { value: "Model text.", style: "note" as const },
  ]);
  const cells = sheets.Inputs.block([label], rows).column(0);
  refusals.require(
    label,
    `AND(${countWhere(`NOT(ISTEXT(${cells}))`)}=0,ISNUMBER(RE.SURVIVAL(${cells},0)))`,
    `${label} must be whole model text, such as RE.EXPOSURE_MODEL gives.`,
  );
  return cells;
}

const BAND_HEADINGS = {
  sumsInsured: "Sum insured",
  limits: "Policy limit",
  attachments: "Attachment",
  shares: "Share written",
  values: "Value",
  premiums: "Band premium",
  lossRatios: "Band loss ratio",
  curves: "Band curve",
};
type BandColumn = keyof typeof BAND_HEADINGS;
type Banded = Exclude<ExposureTable, { kind: "events" }>;

function addBands(
  draft: Draft,
  { table, curve }: TablePart & { table: Banded },
  name: string,
  field: Field,
  ratio?: Ref,
) {
  const sheet = draft.sheets.Inputs;
  const forAll =
    table.curves || curve === undefined
      ? undefined
      : typeof curve === "number"
        ? inputLine(draft, field, curve)
        : modelText(draft, field, severityOf("curve", curve));
  sheet.note("The price follows these bands. To keep a change when the sheets are updated, make it in your own table.");
  const order = orderWithoutTotal(table.premiums);
  const bands = sheet.table(
    "Band",
    order.map((band) => band + 1),
  );
  const lists = table as Partial<Record<BandColumn, readonly (number | string)[]>>;
  const columns: Partial<Record<BandColumn, Ref>> = {};
  for (const column of keysOf(BAND_HEADINGS)) {
    const values = lists[column];
    if (!values) continue;
    const format =
      column === "curves" ? FINE_FACTOR : column === "shares" || column === "lossRatios" ? RATE : amountFormat(values);
    const cells = (columns[column] = bands.inputs(
      BAND_HEADINGS[column],
      order.map((band) => values[band]),
      format,
    ));
    // The functions would skip a band that has a blank.
    const isFilled = `ISNUMBER(${cells})${column === "limits" ? `+(${cells}="unlimited")` : ""}`;
    draft.refusals.require(
      name,
      `${countWhere(isFilled)}=${order.length}`,
      `${name}: each band must have its ${BAND_HEADINGS[column].toLowerCase()}.`,
    );
  }
  const { sumsInsured, limits, premiums, lossRatios = ratio, curves = forAll, attachments, shares, values } = columns;
  const given = [sumsInsured ?? limits, premiums, lossRatios, curves, attachments, shares, values];
  const call = (cells: readonly (Ref | undefined)[]) =>
    `RE.${table.kind === "profile" ? "EXPOSURE" : "POLICY"}_MODEL(${cells.join().replace(/,+$/, "")})`;
  const modelOf = (row: number) =>
    call(given.map((cells) => (cells === ratio || cells === forAll ? cells : cells?.at(row))));
  return {
    call: call(given),
    bands: given[0] && { numbers: order.map((band) => band + 1), sizes: given[0], modelOf },
    premiums: `SUM(${premiums})`,
  };
}

/** The add-in's functions take a first or last premium for a total if it is the sum of the rest, so it is moved inside. */
function orderWithoutTotal(premiums: readonly number[]): number[] {
  const order = [...premiums.keys()];
  const list = new List(
    Cells.of(
      "premiums",
      premiums.map((premium) => [premium]),
    ),
  );
  if (!(attempt(() => finish(list.nonZero().refuseTotal())) instanceof Error)) return order;
  const largest = premiums.indexOf(Math.max(...premiums));
  return order.with(largest, 1).with(1, largest);
}
