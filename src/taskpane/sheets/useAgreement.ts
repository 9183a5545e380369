import { useEffect, useMemo, useState } from "react";
import { compareSheets, type Filing } from "../../sheets/filing/file-sheets";

/** One edit sets off several events, and typing in the pane several ratings. */
const SETTLING_MILLISECONDS = 200;

export interface Agreement {
  /** Whether any of the programme's sheets is in the workbook. */
  readonly hasSheets: boolean;
  /** Missing until they have been held against the pane as both now stand. */
  readonly differences?: readonly string[];
}

/** Follows the sheets and the pane. A change in either withdraws the last finding at once. */
export function useAgreement({ workbook, programme, rating, filed }: Filing): Agreement {
  const subject = useMemo(() => ({ workbook, programme, rating, filed }), [workbook, programme, rating, filed]);
  const [found, setFound] = useState<Agreement & { readonly of?: typeof subject }>({ hasSheets: true });

  useEffect(() => {
    if (!subject.filed) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let reading: AbortController | undefined;
    const stop = () => {
      clearTimeout(timer);
      reading?.abort();
    };
    const compare = () => {
      const { signal } = (reading = new AbortController());
      compareSheets(subject, { signal }).then(
        (differences) => signal.aborted || setFound({ of: subject, hasSheets: differences !== undefined, differences }),
        // A cell is being edited, say. The end of that brings another event, and till then there is no finding.
        () => undefined,
      );
    };
    const start = () => {
      stop();
      timer = setTimeout(compare, SETTLING_MILLISECONDS);
    };
    start();
    const unwatch = subject.workbook.watchSheets(() => {
      setFound(({ hasSheets }) => ({ hasSheets }));
      start();
    });
    return () => {
      stop();
      unwatch();
    };
  }, [subject]);

  return {
    hasSheets: filed !== undefined && found.hasSheets,
    differences: found.of === subject ? found.differences : undefined,
  };
}
