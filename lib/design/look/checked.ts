type Check<T> = (value: T, what: string) => T;

/** Gives an object properties that refuse a wrong value when it is assigned. */
export function defineChecked<T>(object: object, check: Check<T>, values: Record<string, T>): void {
  for (const [name, first] of Object.entries(values)) {
    let value = check(first, name);
    Object.defineProperty(object, name, {
      enumerable: true,
      get: () => value,
      set: (next: T) => value = check(next, name),
    });
  }
}

/** Makes a check that also lets undefined pass. */
export function optional<T>(check: Check<T>): Check<T | undefined> {
  return (value, what) => value === undefined ? undefined : check(value, what);
}
