import { PegboardError } from "../base/problem.ts";
import { checkName, checkOptions } from "../base/validate.ts";
import {
  LAYOUT_OPTIONS,
  type LayoutOptions,
  type LayoutSettings,
  layoutSettings,
} from "./layout/options.ts";
import { type RailOptions, railSettings } from "./rails/options.ts";
import { type SubstrateOptions, substrateSettings } from "./substrate/options.ts";

/** What `panelize` may be told. Lengths are in millimetres. */
export interface PanelOptions extends SubstrateOptions, RailOptions {
  /** The name of the panel. The default is the board's with `-panel` after it. */
  readonly name?: string;
  /** Where the boards go. */
  readonly layout?: LayoutOptions;
}

/** Checked options for every stage. */
export interface PanelSettings {
  readonly name?: string;
  readonly layout: LayoutSettings;
  readonly substrate: ReturnType<typeof substrateSettings>;
  readonly rails: ReturnType<typeof railSettings>;
}

const KNOWN = [
  "name",
  "layout",
  "tabs",
  "cuts",
  "frame",
  "millRadius",
  "tooling",
  "fiducials",
  "text",
  "copperFill",
] as const;

/** Checks all options, before any board is looked at. */
export function panelSettings(options: PanelOptions): PanelSettings {
  const stray = LAYOUT_OPTIONS.find((key) => key in Object(options));
  if (stray) throw new PegboardError(`"${stray}" belongs in a group: layout: { ${stray}: ... }`);
  const { name, layout = {} } = checkOptions(options, KNOWN, "panelize");
  return {
    name: name === undefined ? name : checkName(name, "name"),
    layout: layoutSettings(layout),
    substrate: substrateSettings(options),
    rails: railSettings(options),
  };
}
