import type { Constant, Definition, Value } from "./define";

/** A function's documentation as plain data. */
export interface FunctionHelp {
  readonly name: string;
  readonly family: string;
  readonly summary: string;
  readonly notes: string;
  readonly cancelable: boolean;
  readonly parameters: readonly { name: string; help: string; optional: boolean; broadcast: boolean }[];
  readonly example: { formula: string; result: readonly (readonly Value[])[]; tolerance: number };
}

export function helpFor(definition: Definition, family: string): FunctionHelp {
  const { name, summary, notes = "", cancelable = false, args, example } = definition;
  return {
    name,
    family,
    summary,
    notes,
    cancelable,
    parameters: Object.entries(args).map(([name, { help, omitted, broadcast }]) => ({
      name,
      help,
      optional: omitted !== undefined,
      broadcast: broadcast !== undefined,
    })),
    example: {
      formula: `=RE.${name}(${example.args.map(writeConstant).join(", ")})`,
      result: typeof example.result === "object" ? example.result : [[example.result]],
      tolerance: example.tolerance ?? 1e-9,
    },
  };
}

/** A constant in Excel's English formula syntax. */
function writeConstant(constant: Constant): string {
  if (constant === null) return "";
  if (typeof constant === "string") return `"${constant.replaceAll('"', '""')}"`;
  if (typeof constant !== "object") return String(constant).toUpperCase();
  return `{${constant.map((row) => [row].flat().map(writeConstant).join(",")).join(";")}}`;
}
