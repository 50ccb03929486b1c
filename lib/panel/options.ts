import { checkName, checkOptions } from "../base/validate.ts";
import { type LayoutOptions, type LayoutSettings, layoutSettings } from "./layout/options.ts";
import { RAIL_OPTIONS, type RailOptions, railSettings } from "./rails/options.ts";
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

const KNOWN = ["name", "layout", "tabs", "cuts", "frame", "millRadius", ...RAIL_OPTIONS] as const;

/** Checks all options, before any board is looked at. */
export function panelSettings(options: PanelOptions): PanelSettings {
  const { name, layout = {} } = checkOptions(options, KNOWN, "panelize");
  return {
    name: name === undefined ? name : checkName(name, "name"),
    layout: layoutSettings(layout),
    substrate: substrateSettings(options),
    rails: railSettings(options),
  };
}
