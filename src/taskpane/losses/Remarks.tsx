import { Button } from "@fluentui/react-components";
import { useRef } from "react";
import { Buttons, Section } from "../ui/layout";
import { Notice } from "../ui/Notice";
import type { Choices } from "../../readers/losses/choices";
import type { Remark } from "../../readers/losses/reading";

interface RemarksProps {
  readonly questions: readonly Remark[];
  readonly notes: readonly Remark[];
  readonly onChoose: (choices: Choices) => void;
}

export function Remarks({ questions, notes, onChoose }: RemarksProps) {
  const group = useRef<HTMLDivElement>(null);
  const choose = (choices: Choices) => {
    // The button is about to go, and would take the keyboard's place in the pane with it.
    group.current?.focus();
    onChoose(choices);
  };
  const show = (intent: "warning" | "info") =>
    function Shown({ text, answers }: Remark) {
      return (
        <Notice key={text} intent={intent}>
          {text}
          {answers.length > 0 && (
            <div role="group" aria-label="Answers" style={{ marginBlock: 6 }}>
              <Buttons>
                {answers.map(({ label, choices }) => (
                  <Button key={label} size="small" onClick={() => choose(choices)}>
                    {label}
                  </Button>
                ))}
              </Buttons>
            </div>
          )}
        </Notice>
      );
    };
  const isEmpty = questions.length + notes.length === 0;
  return (
    <div ref={group} tabIndex={-1} style={{ outline: "none", marginTop: isEmpty ? -16 : 0 }}>
      <Section title={questions.length > 1 ? "Questions" : questions.length === 1 ? "A question" : undefined}>
        {questions.map(show("warning"))}
        {notes.map(show("info"))}
      </Section>
    </div>
  );
}
