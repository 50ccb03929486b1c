import { PartType } from "./part-type.ts";
import { raw } from "./raw.ts";

/**
 * Remembers a board, or anything that leads to one, and gives the function that puts it back.
 *
 * Everything is restored in place, so the parts, traces and signals that a script holds stay valid.
 * It follows plain fields, maps, sets and arrays. It cannot see `#private` fields, and it takes part
 * types and typed arrays as things that are replaced and never changed.
 */
export function snapshot(root: object): () => void {
  const reached = new Set<object>([root]);
  const reach = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    if (!ArrayBuffer.isView(value) && !(value instanceof PartType)) reached.add(value);
  };
  const contents: unknown[] = [];
  for (const each of reached) contents.push(copyOf(each, reach));
  return () => {
    let i = 0;
    for (const each of reached) restore(each, contents[i++]);
  };
}

type Fields = Record<PropertyKey, unknown>;

function copyOf(value: object, reach: (value: unknown) => void): unknown {
  if (Array.isArray(value) || value instanceof Set) {
    value.forEach(reach);
    return [...value];
  }
  if (value instanceof Map) {
    value.forEach((each, key) => (reach(key), reach(each)));
    return new Map(value);
  }
  const fields: Fields = { ...value };
  for (const key in fields) reach(fields[key]);
  reach(fields[raw]);
  return fields;
}

function restore(value: object, copy: unknown): void {
  if (value instanceof Map) {
    value.clear();
    for (const [key, each] of copy as Map<unknown, unknown>) value.set(key, each);
  } else if (value instanceof Set) {
    value.clear();
    for (const each of copy as unknown[]) value.add(each);
  } else if (!Object.isFrozen(value)) {
    if (Array.isArray(value)) value.length = (copy as unknown[]).length;
    for (const key of Object.keys(value)) {
      if (!Object.hasOwn(copy as Fields, key)) delete (value as Fields)[key];
    }
    Object.assign(value, copy);
  }
}
