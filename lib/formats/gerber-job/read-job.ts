import { createLayer, type Layer } from "../../artwork/layer.ts";
import type { Specification } from "../../artwork/stack.ts";
import { decodeText } from "../../base/decode-text.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { INCH, MM, roundNm } from "../../geometry/units.ts";
import { normalizeColor } from "./job-color.ts";

/** What a Gerber job file says of its board. */
export interface Job {
  /** The project's name. */
  readonly name?: string;
  /** Thickness, colours and finish, where stated. */
  readonly specification: Specification;
  /** The files that it lists, each with the fields of its `.FileFunction`. */
  readonly files: readonly { readonly path: string; readonly fileFunction: readonly string[] }[];
}

const THICKEST = 100 * MM;

/** Reads a Gerber job file. It holds no image, so damage is a warning and never stops a set. */
export function readJob(
  bytes: Uint8Array,
  { file }: { file: string },
): { layer: Layer; job: Job; problems: Problem[] } {
  const { text, guess } = decodeText(bytes);
  const problems: Problem[] = guess ? [{ severity: "note", message: guess, file }] : [];
  const warn = (message: string, line?: number): void =>
    void problems.push({ severity: "warning", message, file, ...line && { line } });
  if (text.trim() === "") throw new PegboardError("the job file is empty", { file });
  const root = /^\s*(G04|%)/.test(text) ? parseDraft(text) : parseJson(text, warn);
  // EAGLE 9 follows a draft that had other names for the general section and the project.
  const general = member(root, "GeneralSpecs") ?? member(root, "Overall");
  const project = member(general, "ProjectId");
  const name = words(member(project, "Name") ?? member(member(general, "Name"), "ProjectId"));
  const specification = Object.fromEntries(
    Object.entries({
      // KiCad writes "rev?" where no revision was given.
      revision: words(member(project, "Revision"))?.replace(/^rev\?$/, "") || undefined,
      thickness: thickness(member(general, "BoardThickness"), warn),
      maskColor: coatColor(root, "SolderMask", warn),
      silkColor: coatColor(root, "Legend", warn),
      // KiCad's "None" is its default, not an order for bare copper.
      finish: words(member(general, "Finish"))?.replace(/^none$/i, "") || undefined,
    }).filter(([, value]) => value !== undefined),
  );
  const files = items(member(root, "FilesAttributes")).flatMap((entry) => {
    const [path, stated] = [words(member(entry, "Path")), words(member(entry, "FileFunction"))];
    return path && stated ? [{ path, fileFunction: stated.split(",") }] : [];
  });
  const layer = createLayer(file, "other", {
    source: { format: "job", unit: "mm", ...member(root, "Header") ? { job: Object(root) } : {} },
  });
  return { layer, job: { ...name && { name }, specification, files }, problems };
}

type Warn = (message: string, line?: number) => void;

function parseJson(text: string, warn: Warn): unknown {
  try {
    // KiCad 5 left a comma after the last member, and wrote decimal commas in some countries.
    return JSON.parse(
      text.replaceAll("\u00a0", " ").replace(
        /("(?:[^"\\\n]|\\.)*")|,(?=\s*[}\]])|(:\s*\d+),(?=\d)/g,
        (_, quoted, whole) => quoted ?? (whole ? `${whole}.` : ""),
      ),
    );
  } catch (error) {
    const line = Number(/\(line (\d+)/.exec(String(error))?.[1]) || text.split("\n").length;
    warn("the job file is cut short or not valid JSON, so it was not used; export it again", line);
    return undefined;
  }
}

/** Reads the draft in Gerber syntax into the shape of the JSON that replaced it. */
function parseDraft(text: string): unknown {
  const field = (name: string): string | undefined =>
    new RegExp(`^%TJ\\.B_${name},([^*\\n]*)\\*`, "m").exec(text)?.[1];
  const [stated, unit] = [field("Thickness"), text.includes("%MOIN") ? INCH / MM : 1];
  return {
    GeneralSpecs: {
      ProjectId: { Name: field("ID") },
      BoardThickness: stated && Number(stated) * unit,
      Finish: field("Finish"),
    },
  };
}

function thickness(stated: unknown, warn: Warn): number | undefined {
  if (stated === undefined || stated === 0) return undefined;
  const value = roundNm(Number(typeof stated === "object" ? NaN : stated) * MM);
  if (value > 0 && value <= THICKEST) return value;
  warn("BoardThickness is not a number of millimetres from 0 to 100, so it was not used");
  return undefined;
}

function coatColor(root: unknown, type: string, warn: Warn): string | undefined {
  const stated = items(member(root, "MaterialStackup"))
    .filter((entry) => words(member(entry, "Type"))?.toLowerCase() === type.toLowerCase())
    .flatMap((entry) => words(member(entry, "Color")) ?? [])
    .filter((color) => !/^not specified$/i.test(color));
  if (stated.length === 0) return undefined;
  const color = normalizeColor(stated[0]);
  if (!color) warn(`the ${type} colour "${stated[0]}" is not known, so the default is used`);
  else if (stated.some((other) => normalizeColor(other) !== color)) {
    warn(`the two sides differ in ${type} colour; took ${color} for both`);
  }
  return color;
}

function member(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

function items(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function words(value: unknown): string | undefined {
  return typeof value === "string" && value.trim() || undefined;
}
