import { createHighContrastTheme, webDarkTheme, webLightTheme, type Theme } from "@fluentui/react-components";
import { createContext, useEffect, useState, useSyncExternalStore } from "react";
import type { Workbook } from "../../cells/workbook";

export type ThemeName = "light" | "dark" | "contrast";

export const ThemeContext = createContext<ThemeName>("light");

/** The host's theme, unless the system forces its own colours. */
export function useThemeName(workbook: Workbook): ThemeName {
  const [host, setHost] = useState<ThemeName>("light");
  useEffect(() => workbook.watchTheme(setHost), [workbook]);
  const forced = useSyncExternalStore(watchForcedColours, () => matchMedia(FORCED).matches);
  return forced ? "contrast" : host;
}

const FORCED = "(forced-colors: active)";

function watchForcedColours(listener: () => void): () => void {
  const query = matchMedia(FORCED);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

export const THEMES: Record<ThemeName, Theme> = {
  light: webLightTheme,
  dark: webDarkTheme,
  contrast: createHighContrastTheme(),
};
