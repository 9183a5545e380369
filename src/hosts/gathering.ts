/** Too short for the user to notice, and long enough to make one of an edit and its recalculation. */
const GATHER_MILLISECONDS = 150;

/** Calls the listener once for each burst of `note`s, and never after `stop`. */
export function gathering(listener: () => void): { note(): void; stop(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;
  return {
    note() {
      clearTimeout(timer);
      if (!stopped) timer = setTimeout(listener, GATHER_MILLISECONDS);
    },
    stop() {
      stopped = true;
      clearTimeout(timer);
    },
  };
}
