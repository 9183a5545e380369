import { partsOf } from "./exposure";
import type { ExperienceYear, ModelPart, Programme, ProgrammeLayer, TablePart } from "./programme";

/** One input of a programme and its new value, as typed into its sheets. `undefined` restores the default. */
export type InputChange = { readonly value: unknown } & (
  | { readonly of: "programme"; readonly member: keyof Programme }
  | { readonly of: "year"; readonly year: number; readonly member: keyof ExperienceYear }
  | { readonly of: "layer"; readonly layer: number; readonly member: keyof ProgrammeLayer }
  | { readonly of: "loss"; readonly loss: number; readonly member: "excluded" | "censored" }
  | { readonly of: "exposure"; readonly member: "volume" }
  | { readonly of: "part"; readonly part: number; readonly member: keyof ModelPart | keyof TablePart }
);

/** The record whose member a change is to, if the programme has it. */
export function subjectOf(programme: Programme, change: InputChange): object | undefined {
  switch (change.of) {
    case "programme":
      return programme;
    case "year":
      return programme.years?.find(({ year }) => year === change.year);
    case "layer":
      return programme.layers[change.layer];
    case "loss":
      return programme.losses?.[change.loss];
    case "exposure":
      return programme.exposure;
    case "part":
      return partsOf(programme.exposure)[change.part];
  }
}

export function changed(programme: Programme, change: InputChange): Programme {
  const subject = subjectOf(programme, change);
  // A table whose model is typed over becomes that model.
  const lost = change.member === "frequency" || change.member === "severity" ? ["table", "lossRatio", "curve"] : [];
  const set = <T>(entry: T): T => {
    if (!entry || entry !== subject) return entry;
    const kept = Object.entries(entry).filter(([member]) => !lost.includes(member));
    return { ...Object.fromEntries(kept), [change.member]: change.value } as T;
  };
  if (subject === programme) return set(programme);
  const { years, layers, losses } = programme;
  const exposure = set(programme.exposure);
  return {
    ...programme,
    years: years?.map(set),
    layers: layers.map(set),
    losses: losses?.map(set),
    exposure: exposure && "parts" in exposure ? { ...exposure, parts: exposure.parts.map(set) } : exposure,
  };
}
