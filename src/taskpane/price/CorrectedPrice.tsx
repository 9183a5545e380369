import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import { attemptWork, orNothing } from "../../core/outcome";
import { appraise, type Appraisal } from "../../programme/rate-programme";
import { asPricedByRelease2 } from "../../programme/stored/late-claims-2";
import { useBackground } from "../ui/background";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";

/** For a programme that was stored with late claims by release 0.2.0, until the user has seen it. */
export function CorrectedPrice({ appraisal, onSeen }: { readonly appraisal: Appraisal; readonly onSeen: () => void }) {
  const numbers = useNumbers();
  const { programme } = appraisal.basis;
  const start = useMemo(() => {
    function* earlier() {
      return yield* appraise(asPricedByRelease2(programme), numbers);
    }
    return () => attemptWork(earlier());
  }, [programme, numbers]);
  const { result } = useBackground("Working out the earlier price", start);
  if (!result) return null;
  const [before, now] = [orNothing(result), appraisal].map((each) => each?.rating.premium);
  const show = (premium: number | undefined) => (premium === undefined ? "no premium" : numbers.amount(premium));
  return (
    <Notice
      intent="warning"
      actions={
        <Button size="small" onClick={onSeen}>
          I have seen it
        </Button>
      }
    >
      This price is corrected. When it was saved, a claim that grew past the reporting threshold counted twice: as
      growth, and as a late claim. The tower had {show(before)} that way, and has {show(now)} now.
    </Notice>
  );
}
