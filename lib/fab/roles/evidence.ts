import type { Layer } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import type { Job } from "../../formats/gerber-job/read-job.ts";
import { withoutStem } from "./board-stem.ts";
import { type Claim, OUTLINE_RANK } from "./claim.ts";
import { type Entry, OVERRULE } from "./entry.ts";
import { commentClaim, type Reports } from "./hints.ts";
import { type FileName, layerWordsStart, nameClaim, parseName, wordsClaim } from "./name-claim.ts";
import { splitWords } from "./name-words.ts";
import { baseName } from "./overrides.ts";
import { functionClaim } from "./stated-claim.ts";

interface Context {
  readonly overrides: ReadonlyMap<Layer, Claim>;
  readonly reports: Reports;
  readonly job: Pick<Job, "files"> | undefined;
}

const OTHER: Claim = { role: "other" };

/** Gives each file of artwork the claim of its most trusted evidence. */
export function gatherEvidence(
  layers: readonly Layer[],
  { overrides, reports, job }: Context,
  problems: Problem[],
): Entry[] {
  const artwork = layers.filter(({ source, role }) =>
    source ? source.format === "gerber" || source.format === "rs274d" : role === "other"
  );
  const names = artwork.map((layer) => parseName(layer.name));
  const listed = new Map(job?.files.map((file) => [baseName(file.path), file.fileFunction]));
  const hasExcellon = layers.some(({ source }) => source?.format === "excellon");

  function weigh(layer: Layer, name: FileName): Pick<Entry, "claim" | "source"> {
    const override = overrides.get(layer);
    if (override) return { claim: override, source: "override" };
    const named = describedClaim(name, reports);
    const fields = layer.attributes.get(".FileFunction");
    const stated = functionClaim(fields) ?? functionClaim(listed.get(baseName(layer.name)));
    if (stated) {
      const claim = checkStated(layer, stated, named, problems);
      return { claim, source: "attribute" };
    }
    const hinted = !named || named.doubt === "group" ? commentClaim(layer) : undefined;
    const claim = hinted ?? named ?? OTHER;
    // Beside real drill data, a Gerber file that is named for drills and draws lines is their chart.
    const isChart = claim.role === "drill" && hasExcellon &&
      layer.graphics.some(({ kind }) => kind !== "flash");
    if (isChart) return { claim: OTHER, source: "name" };
    return { claim, source: hinted ? "comment" : "name" };
  }

  return withoutStem(names).map((name, i) => {
    const { folder, words } = names[i];
    // With the layer in the extension, the whole name is the board's.
    const coded = nameClaim({ ...name, words: [] }, true) && !wordsClaim(name.words);
    const stem = coded ? words : words.slice(0, layerWordsStart(words));
    const board = `${folder}\n${stem.map((word) => `${word} `).join("")}`;
    return { layer: artwork[i], name, board, ...weigh(artwork[i], name) };
  });
}

/** Lets the designer's name for a mechanical layer confirm it as the outline, or rule it out. */
function describedClaim(name: FileName, reports: Reports): Claim | undefined {
  const claim = nameClaim(name, true);
  if (claim?.role !== "outline") return claim;
  const described = wordsClaim(splitWords(reports.layerNames.get(name.extension) ?? ""));
  if (described?.rank === OUTLINE_RANK.named) return described;
  return described && described.role !== "outline" ? OTHER : claim;
}

function checkStated(
  layer: Layer,
  stated: Claim,
  named: Claim | undefined,
  problems: Problem[],
): Claim {
  // Altium calls every mechanical and keep-out layer "Other", the one with the outline too.
  if (stated.role === "other" && named?.role === "outline") return named;
  const isFace = (claim?: Claim): boolean => /^(top|bottom)/.test(claim?.role ?? "");
  if (isFace(stated) && isFace(named) && stated.role !== named!.role) {
    const message = `its name says ${named!.role}, but its stated function is ${stated.role}; ` +
      `took that ${OVERRULE}`;
    problems.push({ severity: "warning", message, file: layer.name });
  }
  return stated;
}
