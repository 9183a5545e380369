import type { Workbook } from "../../cells/workbook";

/** Follows the browser's light or dark setting. */
export const watchColorScheme: Workbook["watchTheme"] = (listener) => {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const report = () => listener(dark.matches ? "dark" : "light");
  dark.addEventListener("change", report);
  report();
  return () => dark.removeEventListener("change", report);
};
