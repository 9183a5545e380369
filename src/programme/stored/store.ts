import type { Workbook } from "../../cells/workbook";
import { readSettings, writeSettings } from "./format";
import { DEFAULT_SETTINGS, type Settings } from "../settings";

/** Why the workbook's saved settings have to be left alone. */
export type Obstacle = "newer" | "damaged";

export async function loadSettings(workbook: Workbook): Promise<{ settings: Settings; obstacle?: Obstacle }> {
  const text = await workbook.loadSettings();
  const read = text === undefined ? DEFAULT_SETTINGS : readSettings(text);
  return typeof read === "string" ? { settings: DEFAULT_SETTINGS, obstacle: read } : { settings: read };
}

/** Looks at what is saved each time, since a co-author's newer version may have written it meanwhile. */
export async function saveSettings(
  workbook: Workbook,
  settings: Settings,
  { replace = false } = {},
): Promise<Obstacle | undefined> {
  const obstacle = replace ? undefined : (await loadSettings(workbook)).obstacle;
  if (!obstacle) await workbook.saveSettings(writeSettings(settings));
  return obstacle;
}
