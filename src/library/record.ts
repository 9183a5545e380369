// Arguments that are objects. Their terms are read, a term that would be ignored is refused, and the rest is the caller's.
import { InputError, quote } from "../core/errors";
import { attempt } from "../core/outcome";
import type { Given } from "./given";
import { isList, refuse, type Kind, type KindOf } from "./kinds";
import { isSlipFor } from "./spelling";

type Kinds = Readonly<Record<string, Kind<unknown, unknown>>>;
export type Members<T> = { readonly [Name in keyof Required<T>]: KindOf<T[Name]> };

/** `foreign` are the terms that other functions take and this one cannot honour, each declared by `unhonoured`. */
export function record<T>(members: Members<T>, foreign: Kinds = {}): Kind<T, Given<T>> {
  const kinds: Kinds = { ...foreign, ...members };
  const terms = Object.keys(kinds);
  return (values, name) => {
    if (!isRecord(values)) return refuse(values, name, `an object: { ${Object.keys(members).join(", ")} }`);
    for (const key of Object.keys(values)) {
      if (values[key] === undefined || Object.hasOwn(kinds, key)) continue;
      const meant = terms.find((term) => isSlipFor(key, term, values[term] !== undefined));
      if (meant === undefined || isHarmless(kinds[meant], values[key], values[meant])) continue;
      throw new InputError(
        `${name} has ${quote(key)}, which would be ignored. If it means ${meant}, write it so; if not, rename it.`,
      );
    }
    const read = { ...values };
    for (const term of terms) {
      const value = kinds[term](values[term], `${name}.${term}`);
      if (value !== undefined || term in read) read[term] = value;
    }
    return read as T;
  };
}

/** An object whose members may have any names, and are all of one kind. */
export function everyMember<T>(kind: Kind<T, unknown>): Kind<Record<string, T>> {
  return (given, name) => {
    if (!isRecord(given)) return refuse(given, name, "an object");
    return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, kind(value, `${name}.${key}`)]));
  };
}

/** A Date, a Map or a promise has no members, and would pass for options that are all left out. */
function isRecord(given: unknown): given is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(given) === "[object Object]";
}

/** Beside the term itself, a near name may repeat it (`{ ...row, cover: row.Cover }`) or hold the list that it came from. */
function isHarmless(kind: Kind<unknown, unknown>, near: unknown, term: unknown): boolean {
  if (term === undefined) return false;
  return near === term || isList(near) !== isList(term) || attempt(() => kind(near, "") === kind(term, "")) === true;
}

/** A term that is refused, unless it has the one value that changes nothing, or is a list of only that. */
export function unhonoured<T>(advice: string, kind?: Kind<T, unknown>, neutral?: T): Kind<undefined> {
  return (given, name) => {
    const entries = isList(given) ? Array.from(given) : [given];
    if (entries.every((each) => each === undefined || each === null || (kind && kind(each, name) === neutral))) return;
    throw new InputError(`${name} cannot be honoured by this function. ${advice}`);
  };
}
