import { InputError, quote } from "../errors";
import type { Frequency } from "../frequency/frequency";
import type { Described, Description, Parameter } from "../description";

/**
 * One parameter of a model, by its name in any case. A name that the outer model lacks is looked for in the models
 * inside it, such as `mu` in a truncated lognormal, and must then be in only one of them.
 */
export function parameterOf(model: Described | Frequency, name: string): Parameter {
  const { description } = model;
  const derived = "overdispersion" in model ? { mean: model.mean, dispersion: 1 + model.overdispersion } : {};
  const known = new Set<string>();
  const wanted = name.trim().toLowerCase();
  const search = (parameters: Description["parameters"]): Parameter[] => {
    const given = Object.entries(parameters).flatMap(([key, value]) => (value === undefined ? [] : { key, value }));
    for (const { key } of given) known.add(key);
    const own = given.find(({ key }) => key.toLowerCase() === wanted);
    if (own) return [own.value];
    return given.flatMap(({ value }) => modelsIn(value)).flatMap((inner) => search(inner.description.parameters));
  };
  const found = search({ ...derived, ...description.parameters });
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    throw new InputError(
      `name: ${quote(name)} is in ${found.length} models inside this ${description.name}. First take out one of ` +
        `them, by asking for one of: ${Object.keys(description.parameters).join(", ")}.`,
    );
  }
  throw new InputError(
    `name: this ${description.name} has no ${quote(name)}. It has: ${[...known].slice(0, 14).join(", ")}.`,
  );
}

function modelsIn(value: Parameter): Described[] {
  if (typeof value === "number") return [];
  return "description" in value ? [value] : value.filter((item) => typeof item !== "number");
}
