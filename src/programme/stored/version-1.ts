// Pane settings 1, as release 0.1.0 saved them: one programme a workbook. Workbooks in use hold them.
import * as z from "zod/mini";
import { FIRST_MEMBERS } from "../draft/draft";
import { record, TERMS } from "../schema";

const KEPT = {
  threshold: true,
  reportingThreshold: true,
  line: true,
  alpha: true,
  alphaMin: true,
  alphaMax: true,
  priorMean: true,
  priorSd: true,
  inflation: true,
  pastVolume: true,
  targetVolume: true,
  split: true,
  principle: true,
  loadingFactor: true,
} as const;

export const version1 = record({
  version: z.literal(1),
  ...z.pick(z.object(TERMS), KEPT).shape,
  ...FIRST_MEMBERS,
});

/** As version 2 would have it. Every member keeps its name. Version 1 never left a loss outside the period, and never indexed volumes. */
export function fromVersion1(settings: z.infer<typeof version1>, id: string, name: string) {
  const members: Omit<typeof settings, "version"> & { version?: 1 } = { ...settings };
  delete members.version;
  const hasVolumes = Object.keys(settings.volumes).length > 0;
  return { id, name, ...members, wholeList: true, ...(hasVolumes && { indexVolumes: false }) };
}
