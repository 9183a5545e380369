import { Button } from "@fluentui/react-components";
import type { Question } from "../../programme/draft/question";
import type { Update } from "../settings/draft-fields";
import { Buttons, Section } from "../ui/layout";
import { Notice } from "../ui/Notice";

/** Each is an open check on the quote until it is answered, here or by changing what it is about. */
export function Questions({ questions, update }: { readonly questions: readonly Question[]; readonly update: Update }) {
  if (questions.length === 0) return null;
  return (
    <Section title={questions.length > 1 ? "Open questions" : "An open question"}>
      {questions.map(({ text, answers }) => (
        <Notice key={text} intent="warning">
          {text}
          <div style={{ marginBlock: answers.length > 0 ? 6 : 0 }}>
            <Buttons>
              {answers.map(({ label, members }) => (
                <Button key={label} size="small" onClick={() => update(members)}>
                  {label}
                </Button>
              ))}
            </Buttons>
          </div>
        </Notice>
      ))}
    </Section>
  );
}
