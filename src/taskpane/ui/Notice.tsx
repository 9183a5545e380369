import { MessageBar, MessageBarActions, MessageBarBody, type MessageBarIntent } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface NoticeProps {
  readonly intent: MessageBarIntent;
  readonly children: ReactNode;
  /** Buttons that act on the message. */
  readonly actions?: ReactNode;
}

/** A message that wraps, and that a screen reader announces. */
export function Notice({ intent, children, actions }: NoticeProps) {
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      style={{ flexShrink: 0, paddingBlock: actions ? undefined : 6 }}
    >
      <MessageBarBody style={{ overflowWrap: "anywhere" }}>{children}</MessageBarBody>
      {actions && <MessageBarActions>{actions}</MessageBarActions>}
    </MessageBar>
  );
}

export function Warnings({ texts }: { readonly texts: readonly string[] }) {
  return texts.map((text, i) => (
    <Notice key={i} intent="warning">
      {text}
    </Notice>
  ));
}
