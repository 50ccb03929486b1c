// The parts of a .kicad_pro that bear on the artwork and its check.
import { PegboardError } from "../../../base/problem.ts";
import { MM } from "../../../geometry/units.ts";

/** The text of a project file. */
export interface ProjectFile {
  readonly file: string;
  readonly text: string;
}

/** The sizes of a net class in nanometres. One that it leaves out comes from a later class. */
export interface NetClass {
  readonly name: string;
  readonly clearance?: number;
  readonly trackWidth?: number;
  readonly pairGap?: number;
  readonly viaPad?: number;
  readonly viaDrill?: number;
}

/** A finding of KiCad's check that its user excluded. */
export interface Exclusion {
  readonly check: string;
  readonly x: number;
  readonly y: number;
  readonly comment: string;
}

/** What a project sets. Where it is silent, or there is none, KiCad's own defaults stand. */
export interface Project {
  /** Gives a constraint such as `min_clearance`, in nanometres. */
  readonly least: (name: keyof typeof CONSTRAINTS) => number;
  readonly defaultClass: Required<NetClass>;
  /** Gives the classes of a net, the one that counts most first, without the default. */
  readonly classesOf: (net: string) => NetClass[];
  readonly severities: ReadonlyMap<string, unknown>;
  readonly exclusions: readonly Exclusion[];
  readonly variables: ReadonlyMap<string, string>;
}

const CONSTRAINTS = {
  max_error: 0.005,
  min_clearance: 0,
  min_copper_edge_clearance: 0.01,
  min_hole_clearance: 0.25,
  min_hole_to_hole: 0.25,
  min_microvia_drill: 0.1,
  min_through_hole_diameter: 0.3,
  min_track_width: 0,
  min_via_annular_width: 0.05,
};
const DEFAULT_CLASS = {
  name: "Default",
  clearance: 200_000,
  trackWidth: 250_000,
  pairGap: 250_000,
  viaPad: 800_000,
  viaDrill: 400_000,
};
const CLASS_KEYS = {
  clearance: "clearance",
  trackWidth: "track_width",
  pairGap: "diff_pair_gap",
  viaPad: "via_diameter",
  viaDrill: "via_drill",
};

type Json = Readonly<Record<string, unknown>>;

/** Reads a project file, or gives the settings of a board that has none. */
export function readProject(source: ProjectFile | undefined): Project {
  const file = source?.file;
  const root = source ? parseJson(source) : {};
  const size = (from: Json, key: string): number | undefined => {
    const value = from[key] ?? undefined;
    if (value === undefined) return undefined;
    if (typeof value === "number" && Math.abs(value) <= 1000) {
      return Math.max(0, Math.round(value * MM));
    }
    throw new PegboardError(`${key} must be a size in mm, up to 1000`, { file });
  };
  const settings = record(record(root.board).design_settings);
  const nets = record(root.net_settings);
  const listed = list(nets.classes).map(record)
    .sort((a, b) => Number(a.priority ?? 0) - Number(b.priority ?? 0));
  const classes = listed.map((json): NetClass => {
    const sizes = Object.entries(CLASS_KEYS).map(([ours, key]) => [ours, size(json, key)]);
    return {
      name: String(json.name),
      ...Object.fromEntries(sizes.filter(([, value]) => value !== undefined)),
    };
  });
  const namesOf = assigner(nets, listed);
  return {
    least: (name) => size(record(settings.rules), name) ?? Math.round(CONSTRAINTS[name] * MM),
    defaultClass: { ...DEFAULT_CLASS, ...classes.find(({ name }) => name === "Default") },
    classesOf(net: string): NetClass[] {
      const names = namesOf(net);
      return classes.filter(({ name }) => name !== "Default" && names.includes(name));
    },
    severities: new Map(Object.entries(record(settings.rule_severities))),
    exclusions: list(settings.drc_exclusions).map(toExclusion),
    variables: new Map(
      Object.entries(record(root.text_variables)).map(([name, text]) => [name, String(text)]),
    ),
  };
}

// KiCad 6 lists each class's nets. Later ones assign by name and by pattern, and 9 allows several.
function assigner(nets: Json, classes: readonly Json[]): (net: string) => unknown[] {
  const named = new Map(Object.entries(record(nets.netclass_assignments)));
  for (const { name, nets } of classes) for (const net of list(nets)) named.set(String(net), name);
  const patterns = list(nets.netclass_patterns).map(record)
    .map(({ netclass, pattern }) => ({ netclass, matches: netMatcher(String(pattern)) }));
  const several = Number(record(nets.meta).version) >= 4;
  return (net) => {
    const matched = patterns.filter(({ matches }) => matches(net)).map(({ netclass }) => netclass);
    const all = [named.get(net) ?? [], matched].flat();
    return several ? all : all.slice(0, 1);
  };
}

// A pattern counts both as a wildcard and as a regular expression.
function netMatcher(pattern: string): (net: string) => boolean {
  const wildcard = pattern.replace(/[^\w*?]/g, "\\$&").replaceAll("?", ".").replace(/\*+/g, ".*");
  const tests = [wildcard, pattern].flatMap((source) => {
    try {
      return [new RegExp(`^(?:${source})$`)];
    } catch {
      return [];
    }
  });
  return (net) => tests.some((test) => test.test(net));
}

function toExclusion(entry: unknown): Exclusion {
  const [key, comment = ""] = [entry].flat();
  const [check, x, y] = String(key).split("|");
  return { check, x: Number(x), y: -Number(y), comment: String(comment) };
}

function parseJson({ file, text }: ProjectFile): Json {
  try {
    return record(JSON.parse(text));
  } catch (error) {
    throw new PegboardError(
      `the project file, which holds the board's rules, is damaged (${
        (error as Error).message
      }); ` +
        "restore it, or move it away to use KiCad's default rules",
      { file },
    );
  }
}

function record(value: unknown): Json {
  return typeof value === "object" && value !== null ? value as Json : {};
}

function list(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}
