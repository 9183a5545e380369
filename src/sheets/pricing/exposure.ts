// The exposure as one model of the year priced: each part grown with the premium income, and all of them added.
import { FINE_FACTOR } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import type { ExposureInputs, PartInputs } from "./exposure-inputs";
import { addModel, END_OF_TEXT, FREQUENCY, MODEL_TEXT, type Model } from "./models";

export interface ExposureModel extends Model {
  /** The highest amount at which one of its parts starts. */
  readonly threshold: Ref;
  /** Text if it has none. */
  readonly largest: Ref;
  /** With the premium income. */
  readonly growth?: Ref;
}

export function addExposure(draft: Draft, { parts, volume }: ExposureInputs, income: Ref): ExposureModel {
  const { sheets, amount } = draft;
  const sheet = sheets.Models;
  sheets.Workings.section("Exposure");
  const premiums = parts.flatMap((part) => part.premiums ?? []).join("+") || "NA()";
  const growth =
    volume &&
    sheets.Workings.figure(
      "Growth with the premium income",
      `IF(${volume}="",1,${income}/IF(ISNUMBER(${volume}),${volume},${premiums}))`,
      FINE_FACTOR,
    );

  sheet.section("Model of the exposure");
  sheet.headings("Part", "Frequency", { value: "Severity", ...MODEL_TEXT });
  const grown = parts.map((part) => addPart(draft, part, growth));
  const model = grown.length > 1 ? addSum(draft, grown) : grown[0];
  const frequency = sheets.Workings.figure("Losses a year, of any size", `${model.frequency}`, FREQUENCY);
  const starts = grown.map(({ severity }) => `RE.QUANTILE(${severity},0)`);
  return {
    frequency,
    severity: model.severity,
    growth,
    threshold: sheets.Workings.figure("The model is complete from", `MAX(${starts.join()})`, amount),
    largest: sheets.Workings.figure(
      "Its largest loss",
      `IFERROR(RE.QUANTILE(${model.severity},1),"unlimited")`,
      amount,
    ),
  };
}

interface Grown {
  readonly frequency: string;
  readonly severity: Ref;
}

/** Typed figures have longer or shorter digits, and the text with them. */
const roomFor = (cells: number) => cells + Math.ceil(cells / 4);

function addPart({ sheets, refusals }: Draft, part: PartInputs, growth: Ref | undefined): Grown {
  const times = growth ? `*${growth}` : "";
  if ("call" in part) {
    const { frequency, severity } = addModel(sheets.Models, part.name, roomFor(part.cells), part.call);
    refusals.require(
      part.name,
      `ISNUMBER(${frequency})`,
      `${part.name} has no model. Its error on the last sheet says why.`,
    );
    return { frequency: `${frequency}${times}`, severity };
  }
  const { name, frequency, severity } = part;
  if (!part.isOfEvents || !growth) {
    sheets.Models.row(name, { formula: `${frequency}`, format: FREQUENCY });
    return { frequency: `${frequency}${part.isOfEvents ? "" : times}`, severity };
  }
  const scaled = addModel(sheets.Models, name, severity.block.rows + 1, frequency, `RE.SCALE(${severity},${growth})`);
  return { frequency, severity: scaled.severity };
}

function addSum({ sheets }: Draft, parts: readonly Grown[]): Grown {
  const rows = parts.flatMap(({ frequency, severity }) =>
    Array.from({ length: severity.block.rows }, (_, row) => [
      row === 0 ? { formula: frequency, format: FREQUENCY } : null,
      { formula: `${severity.at(row)}&""`, ...MODEL_TEXT },
      END_OF_TEXT,
    ]),
  );
  const stack = sheets.Models.block(["The parts, grown"], rows);
  const sum = addModel(sheets.Models, "Added", rows.length + 1, `RE.COMBINE(${stack.column(0)},${stack.column(1)})`);
  return { frequency: `${sum.frequency}`, severity: sum.severity };
}
