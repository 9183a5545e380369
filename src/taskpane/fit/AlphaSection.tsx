import { Button, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { MARKET_ALPHAS } from "../../core/pareto/market-alphas";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import { ALPHA_CHOICES, keysOf, type AlphaChoice } from "../../programme/programme";
import { insertAlpha } from "../../sheets/pricing/insert-alpha";
import { useConfirm } from "../ui/confirm";
import { Buttons, Columns, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import { TaskStatus, useTask } from "../ui/task";
import type { Workbook } from "../../cells/workbook";
import { DEFAULT_LINE, priorsOf } from "../../programme/defaults";
import type { LossList } from "../../readers/losses/loss-list";
import type { Analysis } from "./analysis";
import { toDigits } from "../../core/numerics/round-amounts";
import { orNothing } from "../../core/outcome";

const useStyles = makeStyles({
  radio: { "& > div": { marginBlock: "5px", marginLeft: "2px" } },
  label: {
    display: "flex",
    flexGrow: 1,
    justifyContent: "space-between",
    gap: "8px",
    paddingBlock: "4px",
    paddingRight: 0,
  },
  figure: { fontVariantNumeric: "tabular-nums", color: tokens.colorNeutralForeground1 },
});

interface AlphaProps extends DraftProps {
  readonly workbook: Workbook;
  readonly list: LossList;
  readonly analysis: Analysis;
}

export function AlphaSection(props: AlphaProps) {
  const { workbook, list, analysis, draft, update } = props;
  const { fit, history } = analysis;
  const { alpha: chosen = "ml", line = DEFAULT_LINE } = draft;
  const styles = useStyles();
  const numbers = useNumbers();
  const confirm = useConfirm();
  const task = useTask();
  const field = draftFields(props);
  const defaults = priorsOf({ line });
  const { alphaMin, alphaMax, priorMean, priorSd } = fit.priors;
  const details: Partial<Record<AlphaChoice, string>> = {
    bounded: `, ${numbers.amount(alphaMin)} to ${numbers.amount(alphaMax)}`,
    bayes: `, prior ${numbers.amount(priorMean)} ± ${numbers.amount(priorSd)}`,
    market: `, ${line}`,
  };
  return (
    <Section title="Alpha to price with">
      <RadioGroup
        aria-label="Alpha to price with"
        value={typeof chosen === "number" ? "typed" : chosen}
        onChange={(_, { value }) =>
          update({
            alpha:
              value === "typed" ? toDigits(orNothing(fit.alpha) ?? MARKET_ALPHAS[line], 3) : (value as AlphaChoice),
          })
        }
        style={{ alignItems: "stretch" }}
      >
        {keysOf(ALPHA_CHOICES).map((choice) => {
          const alpha = fit.alphas[choice];
          const children = (
            <>
              {ALPHA_CHOICES[choice]}
              {details[choice]}{" "}
              <span className={styles.figure}>{alpha instanceof Error ? "–" : numbers.fixed(alpha)}</span>
            </>
          );
          return (
            <Radio key={choice} value={choice} className={styles.radio} label={{ className: styles.label, children }} />
          );
        })}
        <Radio value="typed" className={styles.radio} label={{ className: styles.label, children: "Your own" }} />
      </RadioGroup>
      {typeof chosen === "number" && field("alpha", { isRequired: true, default: undefined })}
      {draft.method === "smooth-pareto" && (
        <Hint>
          The tower is priced by the smooth Pareto, below. A Bayes or market alpha, or your own, centres its prior. The
          others serve only the methods with one alpha.
        </Hint>
      )}
      {field("line")}
      {chosen === "bounded" && (
        <Columns>
          {field("alphaMin", { default: defaults.alphaMin })}
          {field("alphaMax", { default: defaults.alphaMax })}
        </Columns>
      )}
      {chosen === "bayes" && (
        <Columns>
          {field("priorMean", { default: defaults.priorMean })}
          {field("priorSd", { default: defaults.priorSd })}
        </Columns>
      )}
      {fit.alpha instanceof Error && fit.count > 0 && <Notice intent="error">{fit.alpha.message}</Notice>}
      <Buttons>
        <Button
          disabled={fit.alpha instanceof Error}
          onClick={() =>
            task.run("Inserting the formula", (options) =>
              insertAlpha(workbook, fit, history, draft, list, confirm, options),
            )
          }
        >
          Insert formula
        </Button>
        <Hint>in the selected cell</Hint>
      </Buttons>
      <TaskStatus task={task} />
    </Section>
  );
}
