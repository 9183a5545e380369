import type { Described, Parameter } from "./description";

/** The stored text of a model, such as `pareto(threshold=100000, alpha=1.6)`. Its numbers read back exactly. */
export function writeModel({ description }: Described): string {
  const parts = Object.entries(description.parameters).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${writeParameter(value)}`,
  );
  return `${description.name}(${parts.join(", ")})`;
}

function writeParameter(value: Parameter): string {
  if (typeof value === "number") return value === Infinity ? "unlimited" : String(value);
  return "description" in value ? writeModel(value) : `[${value.map(writeParameter).join(", ")}]`;
}
