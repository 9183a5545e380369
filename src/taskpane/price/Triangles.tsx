// The triangles behind the late claims, with the links that the user selects.
import { Fragment, useState } from "react";
import { LINK_FIELD } from "../../programme/fields/fields";
import { withoutLastBlanks } from "../../programme/late-claims";
import type { Appraisal } from "../../programme/rate-programme";
import { layerName } from "../../programme/tower";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import { ChoiceField } from "../ui/fields";
import { FigureTable } from "../ui/FigureTable";
import { GridInput, InputGrid } from "../ui/InputGrid";
import { Columns, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { notationOf } from "../ui/notations";
import type { TowerProps } from "./TowerEditor";

const COUNTS = "counts";

export function Triangles(props: DraftProps & TowerProps & { readonly appraisal: Appraisal }) {
  const { draft, update, tower, onChange, appraisal } = props;
  const { counts, layers, years = [] } = appraisal.rating;
  const numbers = useNumbers();
  const [chosen, choose] = useState(COUNTS);
  if (!counts) return null;
  const names = Object.fromEntries(tower.map((layer, i) => [`layer ${i}`, layerName(layer, numbers)]));
  const place = Object.keys(names).indexOf(chosen);
  const { rows, links, shares } = (place >= 0 ? layers.at(place)?.triangle : undefined) ?? counts;
  const selected = (place >= 0 ? tower[place].links : draft.countLinks) ?? [];
  const select = (age: number, link: number | undefined) => {
    const next = withoutLastBlanks(links.map((_, i) => (i === age ? link : selected[i]) ?? null));
    if (place >= 0) onChange(tower.with(place, { ...tower[place], links: next }));
    else update({ countLinks: next });
  };
  const ages = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, age) => age);
  const show = (cell: number | null | undefined) =>
    typeof cell === "number" ? numbers.short(Number(cell.toPrecision(3))) : "";

  return (
    <Section title="Late claims">
      <Columns widths="2fr 1fr">
        <ChoiceField
          label="Triangle of"
          value={place >= 0 ? chosen : COUNTS}
          options={{ [COUNTS]: "Claims above the threshold", ...names }}
          onChange={choose}
        />
        {draftFields(props)("tail")}
      </Columns>
      <FigureTable
        label="Triangle"
        headings={["Year", "Emerged", ...ages.map((age) => `Age ${age + 1}`)]}
        rows={rows.map((row, i) => ({
          label: years[i].year,
          cells: [numbers.percent(shares[i]), ...ages.map((age) => show(row[age]))],
        }))}
      />
      <InputGrid label="Links" headings={["Age", "Computed", "Selected"]} columns="1fr 1fr minmax(0, 1fr)">
        {links.map(({ computed }, age) => (
          <Fragment key={`${chosen} ${age}`}>
            <span>{`${age + 1} to ${age + 2}`}</span>
            <span>{computed === undefined ? "from nothing" : numbers.fixed(computed, 3)}</span>
            <GridInput
              label={`${LINK_FIELD.label} from age ${age + 1}`}
              notation={notationOf(LINK_FIELD)}
              value={selected[age] ?? undefined}
              onChange={(link) => select(age, link)}
            />
          </Fragment>
        ))}
      </InputGrid>
      <Hint>
        Claims are indexed, and stand as they did at each valuation. The counts give the fits their frequency, and a
        layer's own triangle its burning cost: each year's volume counts by what has emerged. The tail multiplies every
        amount.
      </Hint>
    </Section>
  );
}
