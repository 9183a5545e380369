import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, useCallback, useId, useMemo, type Dispatch, type ReactNode, type SetStateAction } from "react";
import type { Workbook } from "../cells/workbook";
import type { Draft } from "../programme/draft/draft";
import { questionsOf } from "../programme/draft/questions";
import { incomeOf } from "../programme/draft/volumes";
import { ExposureView } from "./exposure/ExposureView";
import { useAnalysis } from "./fit/analysis";
import { FitView } from "./fit/FitView";
import { FunctionsView } from "./functions/FunctionsView";
import { LossesView } from "./losses/LossesView";
import { PriceView } from "./price/PriceView";
import type { DraftProps, LateUpdate } from "./settings/draft-fields";
import { Questions } from "./submission/Questions";
import { ReportContext, useReport } from "./submission/report";
import { useFactorsWatch, useSlipWatch, useYearsWatch } from "./submission/typed-over";
import { useExposure } from "./submission/useExposure";
import { useLossList } from "./submission/useLossList";
import { Boundary } from "./ui/Boundary";
import { Panel, Stack } from "./ui/layout";
import { Notice } from "./ui/Notice";
import { TabStrip } from "./ui/TabStrip";
import { WholeWorkbook } from "./workbook/WholeWorkbook";

const TABS = ["Losses", "Fit", "Price", "Exposure", "Functions"] as const;
export type TabName = (typeof TABS)[number];

const useStyles = makeStyles({
  tabs: { flexShrink: 0, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  // A long list of changes scrolls, and leaves the view in sight.
  notices: { display: "grid", flexShrink: 0, maxHeight: "45%", overflowY: "auto", "& > *": { margin: "8px 12px 0" } },
});

interface TabsProps extends DraftProps {
  readonly workbook: Workbook;
  /** The workbook's other programmes. */
  readonly others: readonly Draft[];
  readonly update: LateUpdate;
  readonly tab: TabName;
  readonly setTab: Dispatch<SetStateAction<TabName>>;
  /** About the saved settings. */
  readonly notice: ReactNode;
  /** The ids of the sheets that the pane has written, for any programme. */
  readonly ownSheets: readonly string[];
}

/** One programme: it reads the programme's tables, and hands them to the views. */
export function ProgrammeTabs({ tab, setTab, notice, ownSheets, ...props }: TabsProps) {
  const { workbook, draft, update } = props;
  const styles = useStyles();
  const id = useId();
  const resume = useCallback(() => setTab((now) => (now === "Losses" ? "Fit" : now)), [setTab]);
  const { tell, notice: report } = useReport();
  const { list, choose, watch, notice: listNotice } = useLossList(workbook, props, tell, resume);
  const kept = useExposure(workbook, props, incomeOf(draft, list));
  const watches = [
    watch,
    kept.watch,
    useSlipWatch(workbook, props, list),
    useYearsWatch(workbook, props, list),
    useFactorsWatch(workbook, props),
  ];
  const analysis = useAnalysis(list, draft);
  const { tables } = kept;
  const questions = useMemo(
    () => (tab === "Price" ? questionsOf(draft, { list, tables }) : []),
    [tab, draft, list, tables],
  );

  /** The button that leads to another tab goes out of sight, so the keyboard's focus follows. */
  const goTo = useCallback(
    (name: TabName) => {
      setTab(name);
      document.getElementById(id + name)?.focus();
    },
    [id, setTab],
  );
  const lead = (text: string, ...places: TabName[]) => (
    <Notice
      intent="info"
      actions={places.map((place) => (
        <Button key={place} size="small" onClick={() => goTo(place)}>
          Go to {place}
        </Button>
      ))}
    >
      {text}
    </Notice>
  );
  const price = () => {
    const { exposure } = kept;
    if (draft.source && !list) return lead("Read the list of losses first, or remove it under Exposure.", "Losses");
    if (!analysis && !exposure) return lead("Read a list of losses first, or an exposure.", "Losses", "Exposure");
    if (analysis instanceof Error) return lead(analysis.message, "Fit");
    if (exposure instanceof Error) return lead(exposure.message, "Exposure");
    return <PriceView {...props} {...{ list, tables, analysis, watches }} {...exposure} />;
  };

  // These two stay mounted, to keep what was read and searched. As memoised elements they sit out a drag.
  const losses = useMemo(
    () => (
      <LossesView
        workbook={workbook}
        list={list}
        saved={draft.source}
        onChange={choose}
        onContinue={() => goTo("Fit")}
      />
    ),
    [workbook, list, draft.source, choose, goTo],
  );
  const functions = useMemo(() => <FunctionsView workbook={workbook} />, [workbook]);
  const views: Record<TabName, ReactNode> = {
    Losses: (
      <WholeWorkbook {...props} {...{ list, ownSheets }} onList={choose} onQuote={() => goTo("Price")}>
        {losses}
      </WholeWorkbook>
    ),
    Fit:
      tab === "Fit" &&
      (list && analysis ? (
        <FitView {...props} {...{ list, analysis }} onContinue={() => goTo("Price")} />
      ) : (
        lead("Read a list of losses first.", "Losses")
      )),
    Price: tab === "Price" && (
      <Stack>
        <Questions questions={questions} update={update} />
        {price()}
      </Stack>
    ),
    Exposure: tab === "Exposure" && <ExposureView {...props} {...kept} list={list} onContinue={() => goTo("Price")} />,
    Functions: functions,
  };

  return (
    <ReportContext value={tell}>
      <TabStrip id={id} size="small" className={styles.tabs} names={TABS} selected={tab} onSelect={setTab} />
      <div className={styles.notices}>
        {notice}
        {listNotice}
        {kept.notice}
        {watches.map(({ notice }, i) => (
          <Fragment key={i}>{notice}</Fragment>
        ))}
        {report}
      </div>
      {TABS.map((name) => (
        <Panel key={name} role="tabpanel" aria-labelledby={id + name} hidden={name !== tab}>
          <Boundary>{views[name]}</Boundary>
        </Panel>
      ))}
    </ReportContext>
  );
}
