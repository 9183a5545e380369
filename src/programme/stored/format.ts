// The pane's settings as the text that is saved in the workbook.
import * as z from "zod/mini";
import { draftSchema, newDraft, type Draft } from "../draft/draft";
import { list, record, text } from "../schema";
import { fromVersion1, version1 } from "./version-1";
import { draftOfVersion2, fromVersion2 } from "./version-2";

const VERSION = 3;

/** A workbook's programmes. */
export interface Settings {
  /** The id of the one that the pane shows. */
  readonly current: string;
  readonly programmes: readonly Draft[];
}

/** A member that this version does not know would be lost on saving, so it makes the settings damaged too. */
const settingsOf = <Entry extends z.ZodMiniType<{ id: string }>>(version: number, draft: Entry) =>
  record({ version: z.literal(version), current: text, programmes: list(draft) }).check(
    z.refine((settings) => {
      const { current, programmes } = settings as unknown as Settings;
      const ids = new Set(programmes.map(({ id }) => id));
      return ids.has(current) && ids.size === programmes.length;
    }),
  );
const [version2, version3] = [settingsOf(2, draftOfVersion2), settingsOf(VERSION, draftSchema)];

const FIRST = newDraft("1", "Programme 1");
export const NEW_SETTINGS: Settings = { current: FIRST.id, programmes: [FIRST] };

/** Throws rather than give a text that could not be read again. */
export function writeSettings(settings: Settings): string {
  const stored = version3.safeParse({ version: VERSION, ...settings });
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
  const first = version1.safeParse(stored).data;
  const second = first
    ? { ...NEW_SETTINGS, programmes: [fromVersion1(first, FIRST.id, FIRST.name)] }
    : version2.safeParse(stored).data;
  const { data } = version3.safeParse(
    second ? { ...second, version: VERSION, programmes: second.programmes.map(fromVersion2) } : stored,
  );
  return data ? { current: data.current, programmes: data.programmes } : "damaged";
}
