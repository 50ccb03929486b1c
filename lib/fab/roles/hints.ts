import type { Layer } from "../../artwork/layer.ts";
import { decodeText } from "../../base/decode-text.ts";
import type { Claim } from "./claim.ts";
import { wordsClaim } from "./name-claim.ts";
import { splitWords } from "./name-words.ts";

/** What Altium's reports say of its files, by extension in lower case. */
export interface Reports {
  /** The designer's name for each layer, from the `.EXTREP` file. */
  readonly layerNames: ReadonlyMap<string, string>;
  /** The copper from the top down, from the `.LDP` file. */
  readonly copper: readonly string[];
}

/** Comments further down are about apertures and objects. */
const HEADER_COMMENTS = 200;
// EasyEDA, Xpedition, Allegro's film, DipTrace; gEDA's title is "board, layer".
const LAYER_NAME = /^(?:(?:layer|film)(?: ?name)? ?[:=]|title:.*,)\s*([^/]{1,80})$/i;
const ALLEGRO_CLASS = /^Layer:\s+([A-Z_ ]+)\/(.+)$/;

/** Reads the reports that Altium writes beside its Gerber and drill files. */
export function readReports(files: readonly { file: string; bytes: Uint8Array }[]): Reports {
  const textOf = (name: RegExp): string =>
    files.filter(({ file }) => name.test(file)).map(({ bytes }) => decodeText(bytes).text)
      .join("\n");
  const rows = textOf(/\.extrep$/i).matchAll(/^\.(\w+)[ \t]+(\S.*)$/gm);
  const spans = textOf(/\.ldp$/i).toLowerCase().matchAll(/drilllayers=([\w,]+)/g);
  return {
    layerNames: new Map(rows.map(([, extension, name]) => [extension.toLowerCase(), name])),
    copper: Array.from(spans, ([, list]) => list.split(","))
      .sort((a, b) => b.length - a.length)[0] ?? [],
  };
}

/** Says what the comments at the head of a file claim. */
export function commentClaim(layer: Layer): Claim | undefined {
  const classes = allegroClasses(layer);
  const etch = classes.find(([name]) => name === "ETCH")?.[1];
  if (etch === "TOP" || etch === "BOTTOM") return wordsClaim(splitWords(etch));
  if (etch !== undefined) return { role: "inner copper" };
  const coats = new Set(
    classes.map(([, subclass]) => subclass)
      .filter((subclass) => /^(SOLDERMASK|PASTEMASK|SILKSCREEN)_/.test(subclass)),
  );
  const names = coats.size === 1 ? [...coats] : [];
  names.push(...header(layer).flatMap((comment) => LAYER_NAME.exec(comment)?.[1] ?? []));
  const named = names.map((name) => wordsClaim(splitWords(name))).find(Boolean);
  const order = physicalOrder(layer);
  return named ??
    (order === undefined ? undefined : { role: "inner copper", order, doubt: "numbered" });
}

/** Gives a copper layer's place from the top, where Altium or Allegro tells of it in comments. */
export function commentOrder(layer: Layer): number | undefined {
  const classes = allegroClasses(layer);
  const etch = classes.find(([name]) => name === "ETCH")?.[1] ?? "";
  // A class that is plotted for every copper layer lists them in the order of the stack.
  for (const rows of Map.groupBy(classes, ([name]) => name).values()) {
    const [top, own, bottom] = ["TOP", etch, "BOTTOM"]
      .map((wanted) => rows.findIndex(([, subclass]) => subclass === wanted));
    if (Math.min(top, own, bottom) >= 0) return Math.abs(own - top) + 1;
  }
  return physicalOrder(layer);
}

function physicalOrder(layer: Layer): number | undefined {
  const stated = header(layer).find((comment) => comment.startsWith("Layer_Physical_Order="));
  return Number(stated?.split("=")[1]) || undefined;
}

function allegroClasses(layer: Layer): [name: string, subclass: string][] {
  return header(layer).flatMap((comment) => {
    const found = ALLEGRO_CLASS.exec(comment);
    return found ? [[found[1], found[2]] as [string, string]] : [];
  });
}

function header(layer: Layer): string[] {
  return (layer.source?.comments ?? []).slice(0, HEADER_COMMENTS).map((text) => text.trim());
}
