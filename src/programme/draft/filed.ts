// What the workbook remembers of a programme's own sheets: which they are, and what was written there.
import * as z from "zod/mini";

const count = z.int().check(z.minimum(0));

const filedSheet = z.object({
  /** Its part of the record, such as "Quote". */
  role: z.string(),
  /** The host's, which outlasts a change of name. */
  id: z.string(),
  /** The number of rows that one fingerprint covers. */
  band: z.int().check(z.minimum(1)),
  /** For each band, those of its columns, with spaces between them. */
  fingerprints: z.array(z.string()),
  /** The runs of cells that formulas spill into: row, column and number of rows. */
  spills: z.array(z.tuple([count, count, count])),
});

export const filedSchema = z.object({
  sheets: z.array(filedSheet),
  /** The fingerprint of each input that was not blank, by its name. */
  inputs: z.record(z.string(), z.string()),
  /** "cover xs deductible" of each layer, and a fingerprint of the losses: by these they are found again in the pane. */
  layers: z.array(z.string()),
  losses: z.string(),
  /** Likewise of each part of the exposure. Sheets filed with settings 2 had one part, and no record of it. */
  parts: z.optional(z.array(z.string())),
});

export type FiledSheet = z.infer<typeof filedSheet>;
export type Filed = z.infer<typeof filedSchema>;
