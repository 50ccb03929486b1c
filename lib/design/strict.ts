import { PegboardError } from "../base/problem.ts";
import { didYouMean } from "../base/suggest.ts";

/** Names that the language and its libraries look for on any object. */
const PROBED = new Set(["then", "toJSON", "href", "size", "length", "name", "type", "kind"]);

/**
 * The base of design objects, which refuses a misspelt member.
 *
 * Scripts run without a type check, and `pen.widht = 2` would otherwise pass in silence and give a
 * wrong board. The trap sits at the end of the prototype chain, so right names never pay for it.
 */
export class Strict {}

Object.setPrototypeOf(
  Strict.prototype,
  new Proxy({}, {
    get(target, key, receiver): unknown {
      if (typeof key === "symbol" || key in target) return Reflect.get(target, key, receiver);
      if (PROBED.has(key) || !didYouMean(key, membersOf(receiver))) return undefined;
      throw unknownMember(receiver, key);
    },
    set(_target, key, _value, receiver): boolean {
      throw unknownMember(receiver, String(key));
    },
  }),
);

function unknownMember(object: object, key: string): PegboardError {
  const hint = didYouMean(key, membersOf(object));
  return new PegboardError(`a ${object.constructor.name} has no "${key}"${hint}`);
}

function membersOf(object: object): string[] {
  const names: string[] = [];
  for (let at = object; at && at !== Strict.prototype; at = Object.getPrototypeOf(at)) {
    names.push(...Object.getOwnPropertyNames(at));
  }
  return names.filter((name) => name !== "constructor");
}
