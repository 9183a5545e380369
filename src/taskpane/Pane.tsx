import { Button, FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { useCallback, useId, useMemo, useState, type ReactNode } from "react";
import { useAnalysis } from "./analysis";
import { FitView } from "./fit/FitView";
import { FunctionsView } from "./functions/FunctionsView";
import { LossesView } from "./losses/LossesView";
import { PriceView } from "./price/PriceView";
import { useSettings } from "./settings/useSettings";
import { Boundary } from "./ui/Boundary";
import { ConfirmProvider } from "./ui/confirm";
import { NumbersContext } from "./ui/locale";
import { Notice } from "./ui/Notice";
import { numbersFor } from "../cells/numbers";
import { TabStrip } from "./ui/TabStrip";
import { ThemeContext, THEMES, useThemeName } from "./ui/theme";
import { useLossList } from "./useLossList";
import type { Workbook } from "../cells/workbook";

const TABS = ["Losses", "Fit", "Price", "Functions"] as const;
type TabName = (typeof TABS)[number];

const useStyles = makeStyles({
  main: { display: "flex", flexDirection: "column", height: "100%" },
  unseen: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
  tabs: { flexShrink: 0, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  notices: { display: "grid", gap: "8px", "& > *": { margin: "8px 12px 0" } },
  panel: {
    position: "relative",
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    padding: "12px",
    scrollbarWidth: "thin",
  },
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
              <Tabs workbook={workbook} />
            </Boundary>
          </ConfirmProvider>
        </NumbersContext>
      </ThemeContext>
    </FluentProvider>
  );
}

function Tabs({ workbook }: { readonly workbook: Workbook }) {
  const styles = useStyles();
  const id = useId();
  const [tab, setTab] = useState<TabName>("Losses");
  const { opened, settings, update, notice: settingsNotice } = useSettings(workbook);
  const resume = useCallback(() => setTab((now) => (now === "Losses" ? "Fit" : now)), []);
  const { list, choose, notice: listNotice } = useLossList(workbook, opened, update, resume);
  const analysis = useAnalysis(list, settings);

  /** The button that leads to another tab goes out of sight, so the keyboard's focus follows. */
  const goTo = useCallback(
    (name: TabName) => {
      setTab(name);
      document.getElementById(id + name)?.focus();
    },
    [id],
  );
  const lead = (text: string, to: TabName) => (
    <Notice
      intent="info"
      actions={
        <Button size="small" onClick={() => goTo(to)}>
          Go to {to}
        </Button>
      }
    >
      {text}
    </Notice>
  );
  const analysed = (name: TabName): ReactNode => {
    if (!list || !analysis) return lead("Read a list of losses first.", "Losses");
    const props = { workbook, list, settings, update };
    if (name === "Fit") return <FitView {...props} analysis={analysis} onContinue={() => goTo("Price")} />;
    return analysis instanceof Error ? lead(analysis.message, "Fit") : <PriceView {...props} analysis={analysis} />;
  };

  // These two stay mounted, to keep what was read and searched. As memoised elements they sit out a drag.
  const losses = useMemo(
    () => <LossesView workbook={workbook} list={list} onChange={choose} onContinue={() => goTo("Fit")} />,
    [workbook, list, choose, goTo],
  );
  const functions = useMemo(() => <FunctionsView workbook={workbook} />, [workbook]);

  return (
    <main className={styles.main}>
      <h1 className={styles.unseen}>XL Pricer</h1>
      <TabStrip id={id} className={styles.tabs} names={TABS} selected={tab} onSelect={setTab} />
      <div className={styles.notices}>
        {settingsNotice}
        {listNotice}
      </div>
      {TABS.map((name) => (
        <div key={name} role="tabpanel" aria-labelledby={id + name} hidden={name !== tab} className={styles.panel}>
          <Boundary>
            {name === "Losses" ? opened && losses : name === "Functions" ? functions : name === tab && analysed(name)}
          </Boundary>
        </div>
      ))}
    </main>
  );
}
