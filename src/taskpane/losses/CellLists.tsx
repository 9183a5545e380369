// Every cell that was used or left out, each with a link to it and the way to overrule the reader.
import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { Disclosure } from "../ui/Disclosure";
import { Buttons } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { tidy } from "../../readers/table/amounts";
import type { Choices } from "../../readers/losses/choices";
import type { LossReading, Reason } from "../../readers/losses/reading";

/** In the order in which they deserve a look. */
const REASONS: Record<Reason, string> = {
  error: "Errors",
  "not a number": "Text that is no amount",
  "no amount": "Claims without an amount",
  total: "Totals and subtotals",
  statistic: "Averages, counts and the like",
  "other figure": "Other figures",
  negative: "Negative amounts",
  nil: "Nil amounts",
  hidden: "Filtered or hidden rows",
  duplicate: "Duplicates",
  "added to its claim": "Added to the claim's first row",
  "other measure": "Other rows of a claim",
  "earlier valuation": "Earlier valuations",
  "other currency": "In another currency",
  "other table": "Rows of another table",
  "by choice": "By your choice",
  "heading or note": "Titles, headings and notes",
};

const useStyles = makeStyles({
  heading: { ...typographyStyles.caption1Strong, margin: "4px 0 2px" },
  list: { ...typographyStyles.caption1, listStyle: "none", margin: 0, padding: 0 },
  line: {
    display: "flex",
    gap: "8px",
    alignItems: "center",
    minHeight: "24px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  address: { minWidth: "44px", flexShrink: 0, fontSize: "inherit", lineHeight: "24px" },
  claim: { marginInlineStart: "8px", color: tokens.colorNeutralForeground3 },
  content: { flexGrow: 1, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

interface CellListProps {
  readonly reading: LossReading;
  readonly choices: Choices;
  readonly onChoose: (choices: Choices) => void;
  readonly onShow: (row: number, column: number) => void;
}

interface Line {
  readonly address: string;
  readonly content: string | number;
  readonly claim?: string | null;
  /** Present if a verdict can move it to the other list. */
  readonly amount?: number;
}

export function LeftOutCells(props: CellListProps) {
  const [styles, numbers] = [useStyles(), useNumbers()];
  const { leftOut } = props.reading;
  if (leftOut.length === 0) return null;
  return (
    <Disclosure title="Left out" defaultOpen>
      {Object.entries(REASONS).map(([key, title]) => {
        const lines = leftOut.filter(({ reason }) => reason === key);
        return (
          lines.length > 0 && (
            <div key={key}>
              <h3 className={styles.heading}>
                {title} ({numbers.fixed(lines.length, 0)})
              </h3>
              <Lines {...props} lines={lines} areLosses={false} />
            </div>
          )
        );
      })}
    </Disclosure>
  );
}

export function UsedCells(props: CellListProps) {
  return (
    <Disclosure title="Used, largest first">
      <UsedLines {...props} />
    </Disclosure>
  );
}

function UsedLines(props: CellListProps) {
  const { reading, choices } = props;
  // A verdict is about one cell and its amount, and here a loss is more than that.
  const unit = choices.applyUnit ? reading.unit : undefined;
  const isAsInCell = !reading.leftOut.some(
    ({ reason }) => reason === "added to its claim" || reason === "earlier valuation",
  );
  const lines = useMemo(
    () =>
      reading.losses
        .map((loss, i) => ({
          address: reading.addresses[i],
          content: loss,
          claim: reading.claims?.[i],
          amount: isAsInCell ? (unit ? tidy(loss / unit) : loss) : undefined,
        }))
        .sort((a, b) => b.content - a.content),
    [reading, isAsInCell, unit],
  );
  return <Lines {...props} lines={lines} areLosses />;
}

function Lines({
  lines,
  areLosses,
  choices,
  onChoose,
  onShow,
}: CellListProps & { readonly lines: readonly Line[]; readonly areLosses: boolean }): ReactNode {
  const [styles, numbers] = [useStyles(), useNumbers()];
  const [shown, setShown] = useState(areLosses ? 10 : 4);
  const action = areLosses ? "Leave out" : "Count it";
  const overrule = (address: string, amount: number) => {
    const others = choices.verdicts?.filter((verdict) => verdict.address !== address) ?? [];
    onChoose({ verdicts: [...others, { address, amount, isLoss: !areLosses }] });
  };
  return (
    <>
      <ul className={styles.list}>
        {lines.slice(0, shown).map(({ address, content, claim, amount }, index) => (
          <li key={index} className={styles.line}>
            <Link as="button" className={styles.address} onClick={() => onShow(...placeOf(address))}>
              {address}
            </Link>
            <span className={styles.content} title={claim ?? undefined}>
              {typeof content === "number" ? numbers.amount(content) : content}
              {claim && <span className={styles.claim}>{claim}</span>}
            </span>
            {amount !== undefined && (
              <Button
                size="small"
                appearance="subtle"
                style={{ flexShrink: 0 }}
                aria-label={`${action}: ${address}`}
                onClick={() => overrule(address, amount)}
              >
                {action}
              </Button>
            )}
          </li>
        ))}
      </ul>
      {lines.length > shown && (
        <Buttons>
          <Button size="small" onClick={() => setShown(shown * 2 + 40)}>
            Show more
          </Button>
        </Buttons>
      )}
    </>
  );
}

/** The row and column of "B3". */
function placeOf(address: string): [number, number] {
  const letters = address.replace(/\d+/, "");
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return [Number(address.slice(letters.length)) - 1, column - 1];
}
