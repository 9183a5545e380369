import { Button, Field, Textarea } from "@fluentui/react-components";
import { useState } from "react";
import { programmeJson } from "../../programme/json";
import type { Programme } from "../../programme/programme";
import { Buttons } from "../ui/layout";

/** Office on the web may keep the clipboard from an add-in, so the text is shown too. */
export function JsonCopy({ programme, stale }: { readonly programme: Programme; readonly stale: boolean }) {
  const [copy, setCopy] = useState<{ of: Programme; text: string; isCopied: boolean }>();
  const make = async () => {
    const text = programmeJson(programme);
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => true,
        () => false,
      );
    setCopy({ of: programme, text, isCopied });
  };
  return (
    <>
      <Buttons>
        <Button size="small" disabledFocusable={stale} onClick={() => void make()}>
          Copy as JSON
        </Button>
      </Buttons>
      {copy?.of === programme && !stale && (
        <Field
          label="The programme as JSON"
          hint={`${copy.isCopied ? "It is on the clipboard." : "Select it and copy it."} Save it as a file for xl-pricer rate. It holds the losses.`}
        >
          <Textarea readOnly rows={6} value={copy.text} onFocus={({ target }) => target.select()} />
        </Field>
      )}
    </>
  );
}
