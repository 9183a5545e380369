// A reader's questions and notes, each with the buttons that answer it.
import { Button } from "@fluentui/react-components";
import { useRef, useState } from "react";
import type { Answer, Remark } from "../../readers/table/remarks";
import { Buttons, Section } from "./layout";
import { Notice } from "./Notice";

interface RemarksProps<Choices> {
  readonly questions: readonly Remark<Choices>[];
  readonly notes: readonly Remark<Choices>[];
  readonly onChoose: (choices: Choices) => void;
}

export function Remarks<Choices>({ questions, notes, onChoose }: RemarksProps<Choices>) {
  const group = useRef<HTMLDivElement>(null);
  const choose = (choices: Choices) => {
    // The button is about to go, and would take the keyboard's place in the pane with it.
    group.current?.focus();
    onChoose(choices);
  };
  const show = (intent: "warning" | "info") =>
    function Shown({ text, answers }: Remark<Choices>) {
      return (
        <Notice key={text} intent={intent}>
          {text}
          {answers.length > 0 && <Answers answers={answers} onChoose={choose} />}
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

/** A wide table has an answer for each of its columns. The likeliest come first. */
const ANSWERS_AT_FIRST = 6;

interface AnswersProps<Choices> {
  readonly answers: readonly Answer<Choices>[];
  readonly onChoose: (choices: Choices) => void;
}

function Answers<Choices>({ answers, onChoose }: AnswersProps<Choices>) {
  const [showsAll, setShowsAll] = useState(false);
  const folds = answers.length > ANSWERS_AT_FIRST + 1;
  return (
    <div role="group" aria-label="Answers" style={{ marginBlock: 6 }}>
      <Buttons>
        {answers.slice(0, folds && !showsAll ? ANSWERS_AT_FIRST : undefined).map(({ label, choices }) => (
          <Button key={label} size="small" onClick={() => onChoose(choices)}>
            {label}
          </Button>
        ))}
        {folds && (
          <Button size="small" appearance="subtle" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Fewer" : `${answers.length - ANSWERS_AT_FIRST} more`}
          </Button>
        )}
      </Buttons>
    </div>
  );
}
