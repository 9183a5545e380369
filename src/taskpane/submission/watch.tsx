import { Button } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import { Notice } from "../ui/Notice";

/** A longer table is read again only on request and before a sheet is written, since reading it takes seconds. */
export const MOST_ROWS_WATCHED = 20_000;

/**
 * Looks for changes to a table whenever the user comes back to the pane, and offers to take them. `look`, which must
 * be memoised, resolves to the table as it now stands if that differs.
 */
export function useWatch<T>(
  look: (() => Promise<T | undefined>) | undefined,
  text: string,
  take: (now: T) => void,
): ReactNode {
  const [found, setFound] = useState<{ by: typeof look; now?: T }>();
  useEffect(() => {
    if (!look) return undefined;
    // It can fail for a cell in edit mode, say. Writing a sheet looks again, and reports it.
    const onFocus = () =>
      void look().then(
        (now) => setFound({ by: look, now }),
        () => undefined,
      );
    addEventListener("focus", onFocus);
    return () => removeEventListener("focus", onFocus);
  }, [look]);

  const now = found?.by === look ? found?.now : undefined;
  if (now === undefined) return null;
  const action = (
    <Button size="small" onClick={() => take(now)}>
      Read them again
    </Button>
  );
  return (
    <Notice intent="warning" actions={action}>
      {text}
    </Notice>
  );
}
