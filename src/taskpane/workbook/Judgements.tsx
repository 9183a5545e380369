// What a first quote needs and no broker's workbook holds.
import type { Workbook } from "../../cells/workbook";
import type { ExposureDraft } from "../../programme/draft/draft";
import { incomeOf } from "../../programme/draft/volumes";
import type { LossList } from "../../readers/losses/loss-list";
import { ScaleQuestion, TableFields } from "../exposure/TableFields";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import { YesOrNo } from "../ui/fields";
import { Hint, Section } from "../ui/layout";
import { settled, type Read } from "./reading";

interface JudgementsProps extends DraftProps {
  readonly workbook: Workbook;
  readonly list?: LossList;
  readonly all: readonly Read[];
}

/** `draft` is the one that the tables would give. */
export function Judgements({ workbook, list, all, draft, update }: JudgementsProps) {
  const exposures = settled(all, "exposure");
  const tables = exposures.map(({ reading }) => reading.table);
  const given = exposures.length > 0 ? draft.exposure : undefined;
  const set = (change: Partial<ExposureDraft>) => given && update({ exposure: { ...given, ...change } });
  const field = draftFields({
    draft,
    update: (members) => update({ ...members, indexation: members.inflation === undefined ? "none" : "rate" }),
  });
  return (
    <Section title="Your judgement">
      {list?.years && draft.indexation !== "yearly" && field("inflation")}
      {list && draft.volumeBasis === "yearly" && draft.indexation !== "none" && (
        <YesOrNo
          label="Index the volumes like the losses?"
          yes="Yes: they are in each year's money"
          no="No: they are at today's level, or count risks"
          value={draft.indexVolumes}
          onChange={(indexVolumes) => update({ indexVolumes })}
        />
      )}
      {given?.parts.map((part, i) => {
        const [table, { name }] = [tables[i], exposures[i].table];
        return (
          table &&
          table.kind !== "events" && (
            <div key={name} role="group" aria-label={`Judgement on ${name}`}>
              <Section>
                <strong>{name}</strong>
                <TableFields
                  {...{ workbook, part, table }}
                  set={(change) => set({ parts: given.parts.with(i, { ...part, ...change }) })}
                />
              </Section>
            </div>
          )
        );
      })}
      {given && <ScaleQuestion {...{ given, tables, set }} income={incomeOf(draft, list)} />}
      <Hint>All else has a default, which you can change under Fit, Price and Exposure.</Hint>
    </Section>
  );
}
