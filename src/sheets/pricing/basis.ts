// What the layers of the sheets are priced on.
import type { Costs } from "./costs";
import type { Experience } from "./experience";
import type { ExposureModel } from "./exposure";
import type { Inputs } from "./inputs";
import type { SharedModels } from "./models";
import type { Smooth } from "./smooth";
import type { Terms } from "./terms";
import type { Triangles } from "./triangles";

export interface Basis {
  readonly inputs: Inputs;
  readonly terms: Terms;
  readonly past?: Experience;
  readonly smooth?: Smooth;
  readonly exposure?: ExposureModel;
  readonly costs: Costs;
  readonly triangles?: Triangles;
  readonly models: SharedModels;
}
