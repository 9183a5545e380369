// Walks through the arguments of a call, to change one value at a time.
export const isModel = (value) => typeof value === "object" && value !== null && "description" in value;
export const isRecord = (value) => typeof value === "object" && !Array.isArray(value) && !isModel(value);

/** Every argument, member and entry, with its path. A long list gives its first and last entry. */
export function placesIn(parent, path = []) {
  const isShort = !Array.isArray(parent) || path.length === 0;
  const entries = Object.entries(parent).filter((_, i, all) => isShort || i === 0 || i === all.length - 1);
  return entries.flatMap(([key, value]) => {
    const place = { path: [...path, key], value };
    return Array.isArray(value) || isRecord(value) ? [place, ...placesIn(value, place.path)] : [place];
  });
}

/** A copy with another value at the path. */
export function changed(parent, [key, ...rest], value) {
  const copy = Array.isArray(parent) ? [...parent] : { ...parent };
  copy[key] = rest.length > 0 ? changed(parent[key], rest, value) : value;
  return copy;
}

/** A result as text that can be compared: a model by its description, and a function by what it gives. */
export function textOf(result) {
  if (typeof result === "function") return textOf([result(1000, 2020), result(1000, 2021)]);
  if (result.price) return textOf(result.price({ cover: 2000, deductible: 2000 }));
  return JSON.stringify(result, (_, value) => {
    if (typeof value === "number" && !Number.isFinite(value)) return String(value);
    return isModel(value) ? value.description : ArrayBuffer.isView(value) ? Array.from(value) : value;
  });
}

/** The text of a call's result, or its error. */
export function outcomeOf(run, args) {
  try {
    return textOf(run(...args));
  } catch (error) {
    return error;
  }
}
