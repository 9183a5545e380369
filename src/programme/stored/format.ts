// The pane's settings as the text that is saved in the workbook.
import * as z from "zod/mini";
import { draftSchema, newDraft, type Draft } from "../draft/draft";
import { list, record, text } from "../schema";
import { fromVersion1, version1 } from "./version-1";

const VERSION = 2;

/** A workbook's programmes. */
export interface Settings {
  /** The id of the one that the pane shows. */
  readonly current: string;
  readonly programmes: readonly Draft[];
}

/** A member that this version does not know would be lost on saving, so it makes the settings damaged too. */
const version2 = record({ version: z.literal(VERSION), current: text, programmes: list(draftSchema) }).check(
  z.refine(({ current, programmes }) => {
    const ids = new Set(programmes.map(({ id }) => id));
    return ids.has(current) && ids.size === programmes.length;
  }),
);

const FIRST = newDraft("1", "Programme 1");
export const NEW_SETTINGS: Settings = { current: FIRST.id, programmes: [FIRST] };

/** Throws rather than give a text that could not be read again. */
export function writeSettings(settings: Settings): string {
  const stored = version2.safeParse({ version: VERSION, ...settings });
  if (!stored.success) throw new Error(`${stored.error.issues[0].path.join(" ")} cannot be stored.`);
  return JSON.stringify(stored.data, (_, value: unknown) => (value === Infinity ? "unlimited" : value));
}

export function readSettings(saved: string): Settings | "newer" | "damaged" {
  let stored: unknown;
  try {
    stored = JSON.parse(saved);
  } catch {
    return "damaged";
  }
  const { version } = Object(stored) as { version?: unknown };
  if (typeof version === "number" && version > VERSION) return "newer";
  const old = version1.safeParse(stored).data;
  if (old) return { ...NEW_SETTINGS, programmes: [fromVersion1(old, FIRST.id, FIRST.name)] };
  const { data } = version2.safeParse(stored);
  return data ? { current: data.current, programmes: data.programmes } : "damaged";
}
