import { formatColor, parseColor } from "../../../base/color.ts";
import type { LayerEntry } from "../../protocol.ts";
import { byId, element } from "../dom.ts";
import { shortNames } from "./short-names.ts";

const SETTINGS = ["visible", "color", "opacity"] as const;

/** What the user has changed about a layer. */
export type LayerChange = {
  -readonly [Key in typeof SETTINGS[number]]?: LayerEntry[Key];
};

/** The list of layers. What the user sets holds until the script changes that same thing. */
export class LayerList {
  readonly changes = new Map<string, LayerChange>();
  /** The layer that the user has brought to the front. */
  front: string | undefined;
  #layers: readonly LayerEntry[] = [];
  #scriptsCurrent: string | undefined;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get #current(): string | undefined {
    return this.front ?? this.#scriptsCurrent;
  }

  /** Takes the layers of a new picture. */
  show(layers: readonly LayerEntry[], current: string | undefined): void {
    const before = this.#layers;
    for (const layer of layers) {
      const old = before.find(({ name }) => name === layer.name);
      for (const key of SETTINGS) {
        if (String(old?.[key]) !== String(layer[key])) delete this.changes.get(layer.name)?.[key];
      }
    }
    if (current !== this.#scriptsCurrent) this.front = undefined;
    this.#scriptsCurrent = current;
    this.#layers = layers;
    // Rows that stay keep the focus while a script animates.
    if (layers.length !== before.length || layers.some(({ name }, i) => name !== before[i].name)) {
      const labels = shortNames(layers.map(({ name }) => name));
      byId("layers").replaceChildren(...layers.map((layer, i) => this.#row(layer, labels[i])));
    }
    this.#refresh();
  }

  /** Gives a layer as it now shows. */
  get(name: string): LayerEntry | undefined {
    const layer = this.#layers.find((layer) => layer.name === name);
    return layer && { ...layer, ...this.changes.get(name) };
  }

  /** Shows or hides a layer, by default the current one. */
  toggle(name: string | undefined = this.#current): void {
    if (name !== undefined) this.#change(name, { visible: !this.get(name)?.visible });
  }

  /** Makes the next or the previous layer the current one. */
  step(by: 1 | -1): void {
    const now = this.#layers.findIndex(({ name }) => name === this.#current);
    const next = this.#layers.at(now < 0 ? Math.min(by, 0) : (now + by) % this.#layers.length);
    if (next) this.#bringToFront(next.name);
  }

  #bringToFront(name: string): void {
    this.front = name;
    this.#change(name, {});
  }

  #change(name: string, change: LayerChange): void {
    this.changes.set(name, { ...this.changes.get(name), ...change });
    this.#refresh();
    this.#onChange();
  }

  #row({ name, role }: LayerEntry, label: string): HTMLElement {
    const visible = element("input", { type: "checkbox", ariaLabel: `Show ${name}` });
    const color = element("input", { type: "color", ariaLabel: `Colour of ${name}` });
    const opacity = element("input", { type: "range", step: "5", ariaLabel: `Opacity of ${name}` });
    const button = element("button", { title: name }, label);
    if (role !== "overlay" && role !== name) button.append(element("small", {}, role));
    visible.oninput = () => this.toggle(name);
    color.oninput = () => this.#change(name, { color: parseColor(color.value, "a colour") });
    opacity.oninput = () => this.#change(name, { opacity: opacity.valueAsNumber / 100 });
    button.onclick = () => this.#bringToFront(name);
    return element("li", {}, visible, color, button, opacity);
  }

  #refresh(): void {
    for (const [i, layer] of this.#layers.entries()) {
      const now = { ...layer, ...this.changes.get(layer.name) };
      const row = byId("layers").children[i];
      const [visible, color, opacity] = row.querySelectorAll("input");
      visible.checked = now.visible;
      color.value = formatColor(now.color);
      opacity.valueAsNumber = now.opacity * 100;
      row.querySelector("button")!.ariaPressed = String(layer.name === this.#current);
    }
  }
}
