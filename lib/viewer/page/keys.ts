import { byId, element } from "./dom.ts";

/** Something that keys do, and perhaps a button too. */
export interface Shortcut {
  /** As `KeyboardEvent.key` names them. */
  readonly keys: readonly string[];
  readonly does: string;
  /** The id of the button that does the same. */
  readonly button?: string;
  /** A selector of the controls that keep these keys while they have the focus. */
  readonly yieldsTo?: string;
  run(key: string, shift: boolean): void;
}

const CAPS: Readonly<Record<string, string>> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
};

/** Makes the keys and their buttons work, and lists them on the sheet that `?` opens. */
export function bindKeys(given: readonly Shortcut[]): void {
  const sheet = byId<HTMLDialogElement>("keys");
  const shortcuts: Shortcut[] = [
    ...given,
    { keys: ["?"], does: "List the keys", button: "help", run: () => sheet.showModal() },
  ];
  for (const { keys, does, button, run } of shortcuts) {
    const caps = keys.map((key) => CAPS[key] ?? key.toUpperCase()[0] + key.slice(1));
    byId("key-list").append(
      element("dt", {}, ...caps.map((cap) => element("kbd", {}, cap))),
      element("dd", {}, does),
    );
    if (button === undefined) continue;
    Object.assign(byId(button), { title: `${does} (${caps[0]})`, ariaKeyShortcuts: keys[0] });
    byId(button).onclick = () => run(keys[0], false);
  }
  document.addEventListener("keydown", (event) => {
    // AltGr, which some keyboards need for brackets, arrives as Ctrl and Alt.
    const chord = (event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph");
    if (chord || event.metaKey || event.defaultPrevented) return;
    if (document.querySelector("dialog[open]")) return;
    const target = event.target as HTMLElement;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (key !== "Escape" && target.matches("textarea, [type=search]")) return;
    const shortcut = shortcuts.find(({ keys }) => keys.includes(key));
    if (!shortcut || (shortcut.yieldsTo && target.matches(shortcut.yieldsTo))) return;
    if (shortcut.button && byId(shortcut.button).matches(":disabled")) return;
    event.preventDefault();
    shortcut.run(key, event.shiftKey);
  });
}
