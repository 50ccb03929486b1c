import type { Flag } from "../framework/command.ts";

/** A flag that stands for one of `panelize`'s options. The name of its value says how it is read. */
export interface OptionFlag extends Flag {
  /** Such as `tabs.width`. */
  readonly option: string;
}

function flag(option: string, value: string, help: string): OptionFlag & { value: string } {
  return { option, value, help };
}

/** The flags for all of `panelize`'s options. */
export const OPTION_FLAGS = {
  "name": flag("name", "TEXT", "Name the panel and its files"),
  "grid": flag("layout.grid", "COLSxROWS", "Lay one board out in columns and rows, as in 3x2"),
  "size": flag(
    "layout.size",
    "WxH",
    "The outer size: one board fills it, and several stay within it",
  ),
  "gap": flag("layout.gap", "X[,Y]", "Leave this much room between boards"),
  "rotate": flag("layout.rotate", "DEGREES", "Turn every board anticlockwise"),
  "alternate": flag("layout.alternate", "WHICH", "Turn every second one: rows, columns or both"),
  "backbones": flag("layout.backbones.between", "WHICH", "Stiffen between rows, columns or both"),
  "backbone-width": flag("layout.backbones.width", "LENGTH", "Of a backbone (default: 5mm)"),
  "backbone-every": flag("layout.backbones.every", "N", "Boards between backbones (default: 1)"),
  "tabs": flag("tabs.type", "TYPE", "Join the boards: spaced, corners or full"),
  "tab-count": flag("tabs.count", "N", "Tabs on each side"),
  "tab-spacing": flag("tabs.spacing", "LENGTH", "Edge for each tab (default: 30mm)"),
  "tab-width": flag("tabs.width", "LENGTH", "Of a tab (default: 3mm)"),
  "tab-at": { ...flag("tabs.at", "X,Y", "Put a tab at this point of the board"), repeats: true },
  "cuts": flag("cuts.type", "TYPE", "Part the boards: mousebites (default) or vcuts"),
  "bite-drill": flag("cuts.drill", "LENGTH", "Of a mouse bite (default: 0.5mm)"),
  "bite-pitch": flag("cuts.pitch", "LENGTH", "From bite to bite (default: 0.8mm)"),
  "bite-offset": flag("cuts.offset", "LENGTH", "Move the bites into the board"),
  "cut-frame-end": { option: "cuts.frameEnd", help: "Cut tabs where they meet the frame too" },
  "frame": flag("frame.type", "TYPE", "Surround them: none, rails, side-rails, full or tight"),
  "frame-width": flag("frame.width", "LENGTH", "Of a rail (default: 5mm)"),
  "frame-gap": flag("frame.gap", "LENGTH", "Between the boards and the frame"),
  "mill-radius": flag("millRadius", "LENGTH", "Of the router bit (default: 0.5mm)"),
  "tooling": flag("tooling.count", "N", "Tooling holes, 0 to 4 (default: 3)"),
  "tooling-diameter": flag("tooling.diameter", "LENGTH", "Of a tooling hole (default: 2mm)"),
  "tooling-offset": flag("tooling.offset", "LENGTH", "From the rail's end (default: 5mm)"),
  "fiducials": flag("fiducials.count", "N", "Fiducials on each face, 0 to 4 (default: 3)"),
  "fiducial-diameter": flag("fiducials.diameter", "LENGTH", "Of the copper (default: 1mm)"),
  "fiducial-opening": flag("fiducials.opening", "LENGTH", "In the mask (default: twice that)"),
  "fiducial-offset": flag("fiducials.offset", "LENGTH", "From the rail's end (default: 10mm)"),
  "text": flag("text.content", "TEXT", 'Print this on a rail; " " prints nothing'),
  "text-size": flag("text.size", "LENGTH", "Of its capitals (default: 1.5mm)"),
  "text-side": flag("text.side", "SIDE", "Print it on the top (default) or bottom"),
  "copper-fill": flag("copperFill.style", "STYLE", "Fill the rails: none, solid or hatched"),
  "fill-clearance": flag("copperFill.clearance", "LENGTH", "Around the fill (default: 0.5mm)"),
} as const satisfies Record<string, OptionFlag>;
