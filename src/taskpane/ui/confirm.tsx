import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import { createContext, useCallback, useContext, useState, type ReactNode } from "react";
import type { Confirm, Question } from "../../sheets/confirm";

const ConfirmContext = createContext<Confirm>(() => Promise.resolve(false));

/** Asks in a dialog: Office add-ins have no `window.confirm`. */
export function useConfirm(): Confirm {
  return useContext(ConfirmContext);
}

export function ConfirmProvider({ children }: { readonly children: ReactNode }) {
  const [asked, setAsked] = useState<Question & { readonly resolve?: (yes: boolean) => void }>();
  const confirm = useCallback<Confirm>((question) => new Promise((resolve) => setAsked({ ...question, resolve })), []);
  const answer = (yes: boolean) => {
    asked?.resolve?.(yes);
    // The dialog stays mounted: taken away while open, it would leave the pane hidden from screen readers.
    setAsked(asked && { ...asked, resolve: undefined });
  };
  return (
    <ConfirmContext value={confirm}>
      {children}
      {asked && (
        <Dialog open={asked.resolve !== undefined} inertTrapFocus modalType="alert" onOpenChange={() => answer(false)}>
          <DialogSurface style={{ maxWidth: 400 }}>
            <DialogBody>
              <DialogTitle>{asked.title}</DialogTitle>
              <DialogContent style={{ overflowWrap: "anywhere" }}>{asked.text}</DialogContent>
              <DialogActions>
                <Button onClick={() => answer(false)}>Cancel</Button>
                <Button appearance="primary" onClick={() => answer(true)}>
                  {asked.action}
                </Button>
              </DialogActions>
            </DialogBody>
          </DialogSurface>
        </Dialog>
      )}
    </ConfirmContext>
  );
}
