import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Notice } from "./Notice";
import { messageOf } from "./task";

/** Keeps a fault in one view from blanking the whole pane. */
export class Boundary extends Component<{ readonly children: ReactNode }, { readonly fault?: string }> {
  override state: { readonly fault?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    const again = (
      <Button size="small" onClick={() => this.setState({ fault: undefined })}>
        Try again
      </Button>
    );
    return (
      <Notice intent="error" actions={again}>
        This view failed: {this.state.fault}
      </Notice>
    );
  }
}
