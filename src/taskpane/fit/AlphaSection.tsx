import { Button, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { LINES_OF_BUSINESS, type LineOfBusiness } from "../../core/pareto/market-alphas";
import { settingFields, type SettingsProps } from "../settings/setting-fields";
import { ALPHA_CHOICES, keysOf, type AlphaChoice } from "../../programme/settings";
import { insertAlpha } from "../../sheets/pricing/insert-alpha";
import { useConfirm } from "../ui/confirm";
import { ChoiceField } from "../ui/fields";
import { Buttons, Columns, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { POSITIVE } from "../../cells/notations";
import { Notice } from "../ui/Notice";
import { TaskStatus, useTask } from "../ui/task";
import type { Workbook } from "../../cells/workbook";
import { defaultPriors, type Fit } from "../../programme/fit";

const LINES = Object.fromEntries(
  LINES_OF_BUSINESS.map((line) => [line, line[0].toUpperCase() + line.slice(1)]),
) as Record<LineOfBusiness, string>;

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

interface AlphaProps extends SettingsProps {
  readonly workbook: Workbook;
  readonly fit: Fit;
}

export function AlphaSection(props: AlphaProps) {
  const { workbook, fit, settings, update } = props;
  const styles = useStyles();
  const numbers = useNumbers();
  const confirm = useConfirm();
  const task = useTask();
  const field = settingFields(props);
  const defaults = defaultPriors(settings.line);
  const { alphaMin, alphaMax, priorMean, priorSd } = fit.priors;
  const details: Partial<Record<AlphaChoice, string>> = {
    bounded: `, ${numbers.amount(alphaMin)} to ${numbers.amount(alphaMax)}`,
    bayes: `, prior ${numbers.amount(priorMean)} ± ${numbers.amount(priorSd)}`,
    market: `, ${settings.line}`,
  };
  return (
    <Section title="Alpha to price with">
      <RadioGroup
        aria-label="Alpha to price with"
        value={settings.alpha}
        onChange={(_, { value }) => update({ alpha: value as AlphaChoice })}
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
      </RadioGroup>
      <ChoiceField
        label="Line of business"
        value={settings.line}
        options={LINES}
        onChange={(line) => update({ line })}
      />
      {settings.alpha === "bounded" && (
        <Columns>
          {field("alphaMin", "Lowest alpha", POSITIVE, defaults.alphaMin)}
          {field("alphaMax", "Highest alpha", POSITIVE, defaults.alphaMax)}
        </Columns>
      )}
      {settings.alpha === "bayes" && (
        <Columns>
          {field("priorMean", "Prior mean", POSITIVE, defaults.priorMean)}
          {field("priorSd", "Prior deviation", POSITIVE, defaults.priorSd)}
        </Columns>
      )}
      {fit.alpha instanceof Error && fit.count > 0 && <Notice intent="error">{fit.alpha.message}</Notice>}
      <Buttons>
        <Button
          disabled={fit.alpha instanceof Error}
          onClick={() =>
            task.run("Inserting the formula", (options) => insertAlpha(workbook, fit, settings, confirm, options))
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
