import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { Value } from "../../functions/worksheet/define";
import type { FunctionHelp } from "../../functions/worksheet/help";
import { Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";

const useStyles = makeStyles({
  name: { display: "block", ...typographyStyles.body1Strong },
  summary: { display: "block", ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  panel: { ...typographyStyles.caption1, margin: "0 0 12px", overflowWrap: "anywhere", "& p, & dl": { margin: 0 } },
  code: {
    display: "block",
    padding: "6px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    userSelect: "all",
  },
  parameters: { "& dt": { fontWeight: tokens.fontWeightSemibold }, "& dd": { margin: "0 0 4px 12px" } },
  result: {
    overflowX: "auto",
    "& table": { borderCollapse: "collapse" },
    "& td": { padding: "2px 6px", border: `1px solid ${tokens.colorNeutralStroke2}`, overflowWrap: "normal" },
  },
});

/** Functions that open to show their help. */
export function FunctionList({ functions }: { readonly functions: readonly FunctionHelp[] }) {
  const styles = useStyles();
  return (
    <Accordion collapsible multiple>
      {functions.map((help) => (
        <AccordionItem key={help.name} value={help.name}>
          <AccordionHeader expandIconPosition="end" button={{ style: { padding: "4px 0", textAlign: "left" } }}>
            <span>
              <span className={styles.name}>RE.{help.name}</span> <span className={styles.summary}>{help.summary}</span>
            </span>
          </AccordionHeader>
          <AccordionPanel className={styles.panel}>
            <Details {...help} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}

function Details({ name, notes, parameters, example }: FunctionHelp) {
  const [styles, numbers] = [useStyles(), useNumbers()];
  const names = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  const spilling = parameters.filter(({ broadcast }) => broadcast).map((parameter) => parameter.name);
  const show = (value: Value) => (typeof value === "number" ? numbers.amount(value) : String(value));
  return (
    <Section>
      <code className={styles.code}>
        RE.{name}({names.join(", ")})
      </code>
      {notes && <p>{notes}</p>}
      <dl className={styles.parameters}>
        {parameters.map((parameter, i) => (
          <div key={parameter.name}>
            <dt>{names[i]}</dt>
            <dd>{parameter.help}</dd>
          </div>
        ))}
      </dl>
      {spilling.length > 0 && <Hint>A range gives a result for each cell in: {spilling.join(", ")}.</Hint>}
      <strong>Example{numbers.fixed(0.5).includes(",") && ", in English syntax"}</strong>
      <code className={styles.code}>{example.formula}</code>
      <div className={styles.result} role="group" aria-label={`The result of RE.${name}`} tabIndex={0}>
        <table>
          <tbody>
            {example.result.map((row, i) => (
              <tr key={i}>
                {row.map((value, j) => (
                  <td key={j}>{show(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}
