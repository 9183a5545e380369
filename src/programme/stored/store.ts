// Saving in a workbook that co-authors, or other versions of the add-in, save in too.
import type { Workbook } from "../../cells/workbook";
import { isSame } from "../fingerprint";
import { NEW_SETTINGS, readSettings, writeSettings, type Settings } from "./format";

/** Why the workbook's saved settings have to be left alone. `changed`: someone else has edited the same programme. */
export type Obstacle = "newer" | "damaged" | "changed";

type Store = Pick<Workbook, "loadSettings" | "saveSettings">;

export async function loadSettings(workbook: Store): Promise<{ settings: Settings; obstacle?: Obstacle }> {
  const text = await workbook.loadSettings();
  const read = text === undefined ? NEW_SETTINGS : readSettings(text);
  return typeof read === "string" ? { settings: NEW_SETTINGS, obstacle: read } : { settings: read };
}

/**
 * Saves what has changed since `base` was loaded or saved, beside what others have changed meanwhile, and gives the
 * settings as saved. With `replace` an obstacle is overruled, and only what stood in the way is lost.
 */
export async function saveSettings(
  workbook: Store,
  settings: Settings,
  { base, replace = false }: { readonly base: Settings; readonly replace?: boolean },
): Promise<Settings | Obstacle> {
  const saved = await loadSettings(workbook);
  const { merged, clashes } = merge(base, settings, saved.obstacle ? base : saved.settings);
  const obstacle = saved.obstacle ?? (clashes ? "changed" : undefined);
  if (obstacle && !replace) return obstacle;
  await workbook.saveSettings(writeSettings(merged));
  return merged;
}

/** Programme by programme, each side's changes since `base`. Where both have changed one, ours is taken. */
export function merge(base: Settings, ours: Settings, theirs: Settings): { merged: Settings; clashes: boolean } {
  let clashes = false;
  const ids = new Set([...ours.programmes, ...theirs.programmes].map(({ id }) => id));
  const merged = [...ids].flatMap((id) => {
    const [before, our, their] = [base, ours, theirs].map((side) => side.programmes.find((draft) => draft.id === id));
    if (isSame(their, before) || isSame(their, our)) return our ?? [];
    if (isSame(our, before)) return their ?? [];
    clashes = true;
    return our ?? [];
  });
  const programmes = merged.length > 0 ? merged : ours.programmes;
  const current = programmes.some(({ id }) => id === ours.current) ? ours.current : programmes[0].id;
  return { merged: { current, programmes }, clashes };
}
