import { Button, Checkbox } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { isMarked, lapsedMarks, marking, type Mark } from "../../programme/draft/marks";
import { FigureTable } from "../ui/FigureTable";
import { Buttons, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import type { YearsProps } from "./YearGrid";

const FIRST_SHOWN = 8;
const MORE_SHOWN = 50;
const VERBS: Record<Mark, string> = { excluded: "Exclude", censored: "Censor" };

/** The largest losses, and any others that are marked, each with its two boxes. */
export function LossMarks({ list, draft, update }: YearsProps) {
  const numbers = useNumbers();
  const [count, setCount] = useState(FIRST_SHOWN);
  const order = useMemo(() => list.losses.map((_, i) => i).sort((a, b) => list.losses[b] - list.losses[a]), [list]);
  const has = { excluded: isMarked(list, draft.excluded), censored: isMarked(list, draft.censored) };
  const marked = order.slice(count).filter((place) => has.excluded(place) || has.censored(place));
  const rows = [...order.slice(0, count), ...marked.slice(0, MORE_SHOWN)].map((place) => {
    const [name, amount] = [
      [list.claims?.[place], list.years?.[place]].filter(Boolean).join(", "),
      numbers.amount(list.losses[place]),
    ];
    const boxes = (["excluded", "censored"] as const).map((mark) => (
      <Checkbox
        key={mark}
        aria-label={`${VERBS[mark]} ${amount}${name && ` of ${name}`}`}
        style={{ marginBlock: -8 }}
        checked={has[mark](place)}
        onChange={(_, { checked }) => update(marking(list, draft, mark, [place], checked === true))}
      />
    ));
    return {
      label: <span style={{ overflowWrap: "anywhere" }}>{name || `No. ${place + 1}`}</span>,
      cells: [amount, ...boxes],
    };
  });
  const lapsed = new Set(lapsedMarks(list, draft));
  const current = (mark: Mark) => draft[mark]?.filter((name) => !lapsed.has(name));
  return (
    <>
      <FigureTable label="Largest losses" headings={["Loss", "Amount", ...Object.values(VERBS)]} rows={rows} />
      <Buttons>
        {count < order.length && (
          <Button size="small" onClick={() => setCount(count + MORE_SHOWN)}>
            Show more losses
          </Button>
        )}
        {lapsed.size > 0 && (
          <Button size="small" onClick={() => update({ excluded: current("excluded"), censored: current("censored") })}>
            Forget the missing losses
          </Button>
        )}
      </Buttons>
      <Hint>Censor a loss that stopped at a policy limit: the fits then take it as at least that amount.</Hint>
    </>
  );
}
