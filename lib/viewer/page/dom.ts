/// <reference lib="dom" />

/** Gives an element of index.html. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Makes an element. Strings become text, never markup, so names from files are safe here. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Shows a button as on or off. */
export function setPressed(id: string, pressed: boolean): void {
  byId(id).ariaPressed = String(pressed);
}

/** Gives what this tab remembered before the page was loaded again. */
export function recall<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(`pegboard-1-${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Remembers a value for as long as this tab is open. */
export function remember(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(`pegboard-1-${key}`, JSON.stringify(value));
  } catch {
    // A browser may refuse storage, and the page works without it.
  }
}
