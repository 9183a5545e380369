import { createContext, useCallback, useEffect, useRef, useState } from "react";
import type { SheetTab, Workbook } from "../../cells/workbook";
import type { Draft } from "../../programme/draft/draft";
import { followingRenames, withSheetIds } from "../../programme/draft/submission";
import type { Settings } from "../../programme/stored/format";

/** Counts the moments at which a table may have changed: the sheets have, or the user has come back to the pane. */
export const MomentContext = createContext(0);

interface Sheets {
  /** 0 until the sheets have been looked at once. */
  readonly moment: number;
  /** The draft with the ids of its sheets, for saving. */
  readonly identified: (draft: Draft) => Draft;
}

/** Keeps the tables of all programmes on their sheets when those are renamed. `change` is missing until the settings are loaded. */
export function useSheets(
  workbook: Workbook,
  change: ((change: (settings: Settings) => Settings) => void) | undefined,
): Sheets {
  const tabs = useRef<readonly SheetTab[]>([]);
  const [moment, setMoment] = useState(0);
  useEffect(() => {
    if (!change) return undefined;
    const follow = (now: readonly SheetTab[]) => {
      const earlier = tabs.current;
      tabs.current = now;
      change((settings) => {
        const programmes = settings.programmes.map((draft) => followingRenames(draft, now, earlier));
        return programmes.every((draft, i) => draft === settings.programmes[i])
          ? settings
          : { ...settings, programmes };
      });
    };
    // It fails while a cell is being edited, and the end of that is another moment.
    const look = () =>
      void workbook
        .sheets()
        .then(follow, () => undefined)
        .then(() => setMoment((count) => count + 1));
    look();
    const unwatch = workbook.watchSheets(look);
    addEventListener("focus", look);
    return () => {
      unwatch();
      removeEventListener("focus", look);
    };
  }, [workbook, change]);
  return { moment, identified: useCallback((draft) => withSheetIds(draft, tabs.current), []) };
}
