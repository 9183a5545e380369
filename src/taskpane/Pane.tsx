import { FluentProvider, makeStyles } from "@fluentui/react-components";
import { useCallback, useMemo, useState } from "react";
import { numbersFor } from "../cells/numbers";
import type { Workbook } from "../cells/workbook";
import { CompareView } from "./programmes/CompareView";
import { ProgrammeBar } from "./programmes/ProgrammeBar";
import { ProgrammeTabs, type TabName } from "./ProgrammeTabs";
import type { LateUpdate } from "./settings/draft-fields";
import { useSettings } from "./settings/useSettings";
import { MomentContext, useSheets } from "./submission/useSheets";
import { Boundary } from "./ui/Boundary";
import { ConfirmProvider } from "./ui/confirm";
import { Panel } from "./ui/layout";
import { NumbersContext } from "./ui/locale";
import { ThemeContext, THEMES, useThemeName } from "./ui/theme";

const useStyles = makeStyles({
  main: { display: "flex", flexDirection: "column", height: "100%" },
  unseen: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
});

export function Pane({ workbook }: { readonly workbook: Workbook }) {
  const theme = useThemeName(workbook);
  const numbers = useMemo(() => numbersFor(workbook.locale), [workbook]);
  return (
    <FluentProvider theme={THEMES[theme]} style={{ height: "100%", colorScheme: theme === "light" ? "light" : "dark" }}>
      <ThemeContext value={theme}>
        <NumbersContext value={numbers}>
          <ConfirmProvider>
            <Boundary>
              <Programmes workbook={workbook} />
            </Boundary>
          </ConfirmProvider>
        </NumbersContext>
      </ThemeContext>
    </FluentProvider>
  );
}

function Programmes({ workbook }: { readonly workbook: Workbook }) {
  const styles = useStyles();
  const { settings, change, notice } = useSettings(workbook);
  const { moment, identified } = useSheets(workbook, settings && change);
  const [tab, setTab] = useState<TabName>("Losses");
  const [isComparing, setComparing] = useState(false);
  const current = settings?.current;
  // It names its programme, so that work which ends after a switch cannot write into another.
  const update = useCallback<LateUpdate>(
    (members) =>
      change((now) => ({
        ...now,
        programmes: now.programmes.map((draft) =>
          draft.id === current
            ? identified({ ...draft, ...(typeof members === "function" ? members(draft) : members) })
            : draft,
        ),
      })),
    [change, current, identified],
  );
  const draft = settings?.programmes.find(({ id }) => id === current);
  const ownSheets = settings?.programmes.flatMap(({ filed }) => filed?.sheets.map(({ id }) => id) ?? []) ?? [];
  const compared = isComparing && settings && settings.programmes.length > 1;
  return (
    <main className={styles.main}>
      <h1 className={styles.unseen}>XL Pricer</h1>
      {settings && draft && moment > 0 && (
        <MomentContext value={moment}>
          <ProgrammeBar
            {...{ workbook, settings, draft, change, update }}
            onAdd={(start) => {
              setComparing(false);
              setTab(start);
            }}
            onCompare={() => setComparing(true)}
          />
          {compared ? (
            <Panel>
              {notice}
              <CompareView key={draft.id} {...{ workbook, settings, draft }} onClose={() => setComparing(false)} />
            </Panel>
          ) : (
            <ProgrammeTabs
              key={draft.id}
              others={settings.programmes.filter((other) => other !== draft)}
              {...{ workbook, draft, update, tab, setTab, notice, ownSheets }}
            />
          )}
        </MomentContext>
      )}
    </main>
  );
}
