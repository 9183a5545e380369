// What the workbook remembers of a programme's own sheets: which they are, and what was written there.
import * as z from "zod/mini";

const filedSheet = z.object({
  /** Its part of the record, such as "Quote". */
  role: z.string(),
  /** The host's, which outlasts a change of name. */
  id: z.string(),
  /** Of its formulas and constants, a row at a time. */
  fingerprints: z.array(z.string()),
});

export const filedSchema = z.object({ sheets: z.array(filedSheet) });

export type Filed = z.infer<typeof filedSchema>;
