// The models that serve the whole tower: a frequency, and a severity whose text may run down over several cells.
import { CHARACTERS_PER_CELL } from "../../functions/worksheet/model-results";
import type { Method } from "../../programme/programme";
import { METHODS } from "../../programme/programme";
import type { Cell } from "../builder/cell";
import type { Ref } from "../builder/ref";
import type { Sheet } from "../builder/sheet";
import type { Draft } from "./draft";
import type { Costs } from "./costs";
import type { Experience } from "./experience";
import type { Inputs } from "./inputs";
import type { Smooth } from "./smooth";

export interface Model {
  readonly frequency: Ref;
  readonly severity: Ref;
}

export type SharedModels = Readonly<Partial<Record<Method, Model>>>;

export const FREQUENCY = "#,##0.000";
/** Model text would run on across the page if the cell beside it were empty. */
export const END_OF_TEXT = " ";
export const MODEL_TEXT: Cell = { align: "left" };

/** A loss and its probability, each with 17 digits, an exponent and a separator. */
const CHARACTERS_PER_LOSS = 52;

/** The cells that the text of a model takes if it lists every loss. */
export function roomForLosses({ losses }: Experience): number {
  return Math.ceil(((losses.asIf.block.rows + 10) * CHARACTERS_PER_LOSS) / CHARACTERS_PER_CELL);
}

/** With so many cells for its text. Without a formula for the severity, that of the frequency gives both. */
export function addModel(sheet: Sheet, label: string, room: number, frequency: string, severity?: string): Model {
  const rows = Array.from({ length: room }, (_, row) => [
    { ...(row === 0 ? { formula: frequency } : { spilled: !severity }), format: FREQUENCY },
    { ...(row === 0 && severity ? { formula: severity } : { spilled: true }), ...MODEL_TEXT },
    END_OF_TEXT,
  ]);
  const cells = sheet.block([label], rows);
  return {
    frequency: cells.column(0).at(0),
    severity: severity ? cells.column(1).asSpill() : cells.column(0).through(cells.column(1)).asSpill().column(1),
  };
}

/** A fit of three parameters under one limit, with the limit's weight. */
const CHARACTERS_PER_LIMIT = 200;
/** Under limits, each piece of a smooth Pareto takes as much. It never has more than these. */
const SMOOTH_PIECES = 180;

/** The cells that the text of a fit takes once it is capped at the policy limits, with room for a few more of them. */
export function roomForLimits({ programme: { losses = [] } }: Draft, pieces = 0): number {
  return Math.ceil(
    ((new Set(losses.map(({ limit }) => limit)).size + 10 + pieces) * CHARACTERS_PER_LIMIT) / CHARACTERS_PER_CELL,
  );
}

export function addSharedModels(
  draft: Draft,
  {
    inputs,
    costs,
    exposure,
    past,
    smooth,
  }: { inputs: Inputs; costs: Costs; smooth?: Smooth; exposure?: Model; past?: Experience },
): SharedModels {
  const { sheets } = draft;
  if (!past) return { exposure };
  const { losses, count, pastVolume, targetVolume, fit } = past;
  const sheet = sheets.Models;
  sheet.section("Models of the whole tower", "An error here says why a method has no answer.");
  sheet.headings("Method", "Frequency", { value: "Severity", ...MODEL_TEXT });

  const add = (method: Method, room: number, frequency: string, severity?: string) =>
    addModel(sheet, METHODS[method], room, frequency, severity);
  const shared = {
    exposure,
    "burning-cost": add(
      "burning-cost",
      roomForLosses(past),
      `${count}*${targetVolume}/${pastVolume}`,
      `RE.DISCRETE(FILTER(${costs.burnt},${costs.burnt}>0,0))`,
    ),
  };
  if (!fit) return shared;
  const data = `${losses.asIf},${fit.threshold}`;
  const { ultimate, limit } = losses;
  const gpd = `RE.FIT_SEVERITY(${ultimate.asIf},${fit.threshold},"gpd",${fit.seenAbove ?? ""},${ultimate.censored})`;
  const free = limit && addModel(sheet, "GPD before the limits", 1, `${fit.frequency}`, gpd);
  const capped = free && `RE.CAP_AT_LIMITS(${free.severity},${losses.asIf},${limit},${fit.threshold})`;
  return {
    ...shared,
    "smooth-pareto":
      smooth &&
      add(
        "smooth-pareto",
        limit ? roomForLimits(draft, SMOOTH_PIECES) : 1,
        `RE.SMOOTH_PARETO(${[smooth.losses, ...smooth.basis].join()})`,
      ),
    "poisson-gpd": add("poisson-gpd", capped ? roomForLimits(draft) : 1, `${fit.frequency}`, capped ?? gpd),
    blend:
      exposure &&
      add(
        "blend",
        exposure.severity.block.rows + 1,
        `RE.BLEND_MODEL(${exposure.frequency},${exposure.severity},${data},${past.volumes},${inputs.exposure?.priorCv},${inputs.exposure?.tailCv},${losses.censored})`,
      ),
  };
}
