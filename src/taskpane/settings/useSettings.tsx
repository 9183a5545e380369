import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useState, type ReactNode } from "react";
import { Notice } from "../ui/Notice";
import { messageOf } from "../ui/task";
import type { Workbook } from "../../cells/workbook";
import { DEFAULT_SETTINGS, type Settings, type Update } from "../../programme/settings";
import { loadSettings, saveSettings, type Obstacle } from "../../programme/stored/store";

const OBSTACLES: Record<Obstacle, string> = {
  newer: "This workbook's settings come from a newer XL Pricer.",
  damaged: "This workbook's saved settings are damaged.",
};

const SAVE_AFTER_MS = 300;

interface Saved {
  /** As the workbook had them; missing until they are loaded. */
  readonly opened?: Settings;
  readonly settings: Settings;
  readonly update: Update;
  /** Tells why the settings are not being saved. */
  readonly notice: ReactNode;
}

export function useSettings(workbook: Workbook): Saved {
  const [opened, setOpened] = useState<Settings>();
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const [trouble, setTrouble] = useState<{ obstacle?: Obstacle; failure?: string }>({});
  const update = useCallback<Update>((change) => setSettings((before) => ({ ...before, ...change })), []);

  useEffect(() => {
    loadSettings(workbook).then(
      (loaded) => {
        setOpened(loaded.settings);
        setSettings(loaded.settings);
        setTrouble({ obstacle: loaded.obstacle });
      },
      (error: unknown) => {
        setOpened(DEFAULT_SETTINGS);
        setTrouble({ failure: `The saved settings could not be read. ${messageOf(error)}` });
      },
    );
  }, [workbook]);

  const save = useCallback(
    (replace: boolean) =>
      saveSettings(workbook, settings, { replace }).then(
        (obstacle) => setTrouble({ obstacle }),
        (error: unknown) => setTrouble({ failure: `The settings could not be saved. ${messageOf(error)}` }),
      ),
    [workbook, settings],
  );
  // Opening the pane changes nothing in the workbook.
  const changed = opened !== undefined && settings !== opened;
  useEffect(() => {
    if (!changed) return undefined;
    const timer = setTimeout(save, SAVE_AFTER_MS, false);
    return () => clearTimeout(timer);
  }, [changed, save]);

  const { obstacle, failure } = trouble;
  const action = (
    <Button size="small" onClick={() => save(obstacle !== undefined)}>
      {obstacle ? "Replace them" : "Try to save"}
    </Button>
  );
  const notice = (obstacle ?? failure) && (
    <Notice intent="warning" actions={action}>
      {obstacle ? `${OBSTACLES[obstacle]} They are left as they are, and your changes are not saved.` : failure}
    </Notice>
  );
  return { opened, settings, update, notice };
}
