import { checkName, checkOptions } from "../base/validate.ts";
import { type LayoutOptions, type LayoutSettings, layoutSettings } from "./layout/options.ts";
import { type RailOptions, railSettings } from "./rails/options.ts";
import { defaultGap, type SubstrateOptions, substrateSettings } from "./substrate/options.ts";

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
  const { name, layout = {}, tabs, cuts, frame, millRadius, ...rails } = checkOptions(
    options,
    KNOWN,
    "panelize",
  );
  const substrate = substrateSettings({ tabs, cuts, frame, millRadius });
  return {
    name: name === undefined ? name : checkName(name, "name"),
    layout: layoutSettings(layout, defaultGap(substrate)),
    substrate,
    rails: railSettings(rails),
  };
}
