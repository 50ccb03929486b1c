import type { Layer, Role } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import type { Job } from "../../formats/gerber-job/read-job.ts";
import { type Entry, OVERRULE } from "./entry.ts";
import { gatherEvidence } from "./evidence.ts";
import { readReports } from "./hints.ts";
import { nameClaim, parseName, wordsClaim } from "./name-claim.ts";
import { OUTLINE_RANK } from "./claim.ts";
import { matchOverrides } from "./overrides.ts";
import { pickOutline } from "./pick-outline.ts";
import { orderCopper, settleCopper } from "./settle-copper.ts";

/** What is known of a set beyond its layers. */
export interface RoleOptions {
  /** The set's Gerber job file. */
  readonly job?: Pick<Job, "files">;
  /** Roles by file name or wildcard. Inner copper is ordered as it is listed here. */
  readonly overrides?: Readonly<Record<string, string>>;
  /** Other files of the set, of which Altium's `.EXTREP` and `.LDP` reports are used. */
  readonly sideFiles?: readonly { file: string; bytes: Uint8Array }[];
}

/**
 * Gives the role that a file's name suggests with no other file to go by. `isArtwork` says that it
 * is known to be a Gerber file, which matters for `.drd` and `.txt`.
 */
export function roleFromName(name: string, isArtwork = false): Role {
  const claim = nameClaim(parseName(name), isArtwork);
  if (claim?.doubt === "numbered" && claim.order === 1) return "top copper";
  return claim?.role ?? "other";
}

/** Gives the layers of one set their roles, in the same order, and tells of every guess. */
export function assignRoles(
  layers: readonly Layer[],
  options: RoleOptions = {},
): { layers: Layer[]; problems: Problem[] } {
  const { claims: overrides, problems } = matchOverrides(layers, options.overrides ?? {});
  const reports = readReports(options.sideFiles ?? []);
  const entries = gatherEvidence(layers, { overrides, reports, job: options.job }, problems);
  const boards = splitBoards(entries);
  if (boards.length > 1) {
    const names = listNames(boards.map(([{ layer }]) => layer.name));
    const message = `the files seem to be of several boards, such as ${names}; ` +
      "give the files of one board to keep them apart";
    problems.push({ severity: "warning", message });
  }
  for (const board of boards) {
    problems.push(...settleCopper(board), ...orderCopper(board, reports));
    problems.push(...pickOutline(board), ...rivals(board));
  }
  const byLayer = new Map(entries.map((entry) => [entry.layer, entry]));
  const settle = (layer: Layer): Layer => {
    const entry = byLayer.get(layer);
    return entry
      ? settled(entry)
      : { ...layer, role: overrides.get(layer)?.role ?? ownRole(layer) };
  };
  return { layers: layers.map(settle), problems };
}

/** A file that is not artwork keeps its reader's role, but for the routed contour of Xpedition. */
function ownRole(layer: Layer): Role {
  const isContour = layer.role === "drill" && layer.holes.length === 0 &&
    wordsClaim(parseName(layer.name).words)?.rank === OUTLINE_RANK.named;
  return isContour ? "outline" : layer.role;
}

function settled({ layer, claim: { role }, source, copperOrder }: Entry): Layer {
  const attributes = new Map(layer.attributes);
  // Otherwise the file would be written again with the function that the user has denied.
  if (source === "override") attributes.delete(".FileFunction");
  return { ...layer, role, attributes, ...copperOrder && { copperOrder } };
}

/** Parts the files by board, if files named for different boards claim the same copper. */
function splitBoards(entries: readonly Entry[]): Entry[][] {
  const copper = entries.filter(({ claim }) =>
    claim.role === "top copper" || claim.role === "bottom copper" || claim.doubt === "numbered"
  );
  const byPlace = Map.groupBy(copper, ({ claim }) => `${claim.role} ${claim.doubt && claim.order}`);
  const boards = new Set(
    [...byPlace.values()].map((group) => [...new Set(group.map(({ board }) => board))])
      .filter(({ length }) => length > 1).flat(),
  );
  if (boards.size === 0) return [[...entries]];
  const longestFirst = [...boards].sort((a, b) => b.length - a.length);
  const boardOf = ({ board }: Entry): string =>
    longestFirst.find((name) => board.startsWith(name)) ?? [...boards][0];
  return [...Map.groupBy(entries, boardOf).values()];
}

function rivals(entries: readonly Entry[]): Problem[] {
  return [...Map.groupBy(entries, ({ claim }) => claim.role)]
    .filter(([role, group]) => /^(top|bottom|outline)/.test(role) && group.length > 1)
    .filter(([, group]) => group.some(({ source }) => source !== "override"))
    .map(([role, group]) => ({
      severity: "warning",
      message: `${listNames(group.map(({ layer }) => layer.name))} each claim to be the ${role}; ` +
        `leave out the stale one, or make it "other" ${OVERRULE}`,
    }));
}
