import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Section } from "./layout";

interface DisclosureProps {
  readonly title: string;
  readonly defaultOpen?: boolean;
  readonly children: ReactNode;
}

/** A section that most users can leave closed. */
export function Disclosure({ title, defaultOpen, children }: DisclosureProps) {
  return (
    <Accordion collapsible defaultOpenItems={defaultOpen ? title : undefined}>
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
