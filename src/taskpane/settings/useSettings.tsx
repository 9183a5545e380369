import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState, type ReactNode } from "react";
import type { Workbook } from "../../cells/workbook";
import { NEW_SETTINGS, type Settings } from "../../programme/stored/format";
import { loadSettings, merge, saveSettings, type Obstacle } from "../../programme/stored/store";
import { Notice } from "../ui/Notice";
import { messageOf } from "../ui/task";

const OBSTACLES: Record<Obstacle, string> = {
  newer: "This workbook's settings come from a newer XL Pricer.",
  damaged: "This workbook's saved settings are damaged.",
  changed: "Someone else has changed this programme's settings since your pane read them.",
};

/** So that a drag is saved once. */
const SAVE_AFTER_MS = 300;

interface Saved {
  /** Missing until they are loaded. */
  readonly settings?: Settings;
  readonly change: (change: (settings: Settings) => Settings) => void;
  /** Tells why the settings are not being saved. */
  readonly notice: ReactNode;
}

export function useSettings(workbook: Workbook): Saved {
  // `base` is what the workbook held when it was last read or written. Opening the pane changes nothing in it.
  const [state, setState] = useState<{ settings: Settings; base: Settings }>();
  const [trouble, setTrouble] = useState<{ obstacle?: Obstacle; failure?: string }>({});
  const [isSaving, setSaving] = useState(false);
  const refused = useRef<Settings>(undefined);
  const change = useCallback<Saved["change"]>(
    (next) => setState((now) => now && { ...now, settings: next(now.settings) }),
    [],
  );

  const load = useCallback(() => {
    loadSettings(workbook).then(
      ({ settings, obstacle }) => {
        setState({ settings, base: settings });
        setTrouble({ obstacle });
      },
      (error: unknown) => {
        setState((now) => now ?? { settings: NEW_SETTINGS, base: NEW_SETTINGS });
        setTrouble({ failure: `The saved settings could not be read. ${messageOf(error)}` });
      },
    );
  }, [workbook]);
  useEffect(load, [load]);

  const save = useCallback(
    (replace: boolean) => {
      if (!state) return;
      const { settings: sent, base } = state;
      const refuse = (why: typeof trouble) => {
        refused.current = sent;
        setTrouble(why);
      };
      setSaving(true);
      void saveSettings(workbook, sent, { base, replace })
        .then(
          (saved) => {
            if (typeof saved === "string") return refuse({ obstacle: saved });
            setTrouble({});
            // The user may have gone on meanwhile.
            setState((now) => ({
              base: saved,
              settings: !now || now.settings === sent ? saved : merge(sent, now.settings, saved).merged,
            }));
          },
          (error: unknown) => refuse({ failure: `The settings could not be saved. ${messageOf(error)}` }),
        )
        .finally(() => setSaving(false));
    },
    [workbook, state],
  );
  useEffect(() => {
    if (!state || isSaving || state.settings === state.base || state.settings === refused.current) return undefined;
    const timer = setTimeout(save, SAVE_AFTER_MS, false);
    return () => clearTimeout(timer);
  }, [state, isSaving, save]);

  const { obstacle, failure } = trouble;
  const actions = (
    <>
      {obstacle === "changed" && (
        <Button size="small" onClick={load}>
          Use theirs
        </Button>
      )}
      <Button size="small" onClick={() => save(obstacle !== undefined)}>
        {obstacle ? "Replace them" : "Try to save"}
      </Button>
    </>
  );
  const notice = (obstacle ?? failure) && (
    <Notice intent="warning" actions={actions}>
      {obstacle ? `${OBSTACLES[obstacle]} They are left as they are, and your changes are not saved.` : failure}
    </Notice>
  );
  return { settings: state?.settings, change, notice };
}
