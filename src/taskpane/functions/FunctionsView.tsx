import type { Workbook } from "../workbook";

export function FunctionsView({ workbook }: { readonly workbook: Workbook }) {
  return <p lang={workbook.locale} />;
}
