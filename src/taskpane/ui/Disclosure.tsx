import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { Section } from "./layout";

interface DisclosureProps {
  readonly title: string;
  readonly defaultOpen?: boolean;
  /** It opens whenever this becomes true, so that no term starts to count unseen. */
  readonly isInUse?: boolean;
  readonly children: ReactNode;
}

/** A section that most users can leave closed. */
export function Disclosure({ title, defaultOpen = false, isInUse = false, children }: DisclosureProps) {
  const [state, setState] = useState({ isOpen: defaultOpen || isInUse, isInUse });
  if (state.isInUse !== isInUse) setState({ isOpen: state.isOpen || isInUse, isInUse });
  return (
    <Accordion
      collapsible
      openItems={state.isOpen ? [title] : []}
      onToggle={() => setState({ isOpen: !state.isOpen, isInUse })}
    >
      <AccordionItem value={title}>
        <AccordionHeader as="h2" size="small" button={{ style: { padding: 0, fontSize: 14, fontWeight: 600 } }}>
          {title}
        </AccordionHeader>
        <AccordionPanel style={{ margin: "4px 0" }}>
          <Section>{children}</Section>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
