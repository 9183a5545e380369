// The reasons behind the quote, the checks that are accepted, and who signs it.
import { Button } from "@fluentui/react-components";
import { Fragment } from "react";
import { accepting, isAccepted, isReviewed, JUDGEMENTS, reviewing, type File } from "../../programme/decision/file";
import { keysOf } from "../../programme/programme";
import { groupedTexts } from "../../programme/warnings/grouped";
import { CHECKS, SIGNATURES } from "../../sheets/pricing/labels";
import { Disclosure } from "../ui/Disclosure";
import { NumberField } from "../ui/fields";
import { Columns, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { LABEL } from "../ui/notations";
import { Notice } from "../ui/Notice";
import type { DecisionProps } from "./props";

export function FileSection({ draft: { file = {} }, update, appraisal: { rating } }: DecisionProps) {
  const numbers = useNumbers();
  const box = (label: string, value: string | undefined, change: (file: File, text: string | undefined) => File) => (
    <NumberField
      key={label}
      {...{ label, value }}
      notation={LABEL}
      onChange={(text) => update((now) => ({ file: change(now.file ?? {}, text) }))}
    />
  );
  const button = (label: string, next: File) => (
    <Button size="small" onClick={() => update({ file: next })}>
      {label}
    </Button>
  );
  const open = keysOf(CHECKS).filter((code) => rating.warnings.some((warning) => warning.code === code));
  return (
    <Section title="The file">
      <div>
        <Disclosure title="Reasons" isInUse={Object.values(file.reasons ?? {}).some(Boolean)}>
          {keysOf(JUDGEMENTS).map((topic) =>
            box(JUDGEMENTS[topic], file.reasons?.[topic], (now, text) => ({
              ...now,
              reasons: { ...now.reasons, [topic]: text },
            })),
          )}
        </Disclosure>
        {open.length > 0 && (
          <Disclosure title="Accept a check" isInUse={open.some((code) => file.accepted?.[code])}>
            {open.map((code) => {
              const reason = file.accepted?.[code]?.reason;
              return (
                <Fragment key={code}>
                  {box(`Accept “${CHECKS[code]}” because`, reason, (now, text) => accepting(now, rating, code, text))}
                  <Hint>{groupedTexts(rating.warnings.filter((warning) => warning.code === code)).join(" ")}</Hint>
                  {reason && !isAccepted(file, rating, code) && (
                    <Notice intent="warning" actions={button("Accept it again", accepting(file, rating, code, reason))}>
                      The finding has changed since you accepted it, so the check is open again.
                    </Notice>
                  )}
                </Fragment>
              );
            })}
          </Disclosure>
        )}
      </div>
      <Columns>
        {box(SIGNATURES.preparedBy, file.preparedBy, (now, preparedBy) => ({ ...now, preparedBy }))}
        {box(SIGNATURES.reviewedBy, file.reviewedBy, (now, name) => reviewing(now, rating, name))}
      </Columns>
      {file.reviewedBy && !isReviewed(file, rating) && (
        <Notice intent="warning" actions={button("It is reviewed again", reviewing(file, rating, file.reviewedBy))}>
          The review has lapsed: it was of{" "}
          {file.reviewed === undefined ? "no premium" : `a premium of ${numbers.amount(file.reviewed)}`}.
        </Notice>
      )}
      <Hint>These can be typed on the sheet too. The pane takes them from there when the sheets are updated.</Hint>
    </Section>
  );
}
