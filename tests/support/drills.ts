// Tiny drill files, and what is read from them in millimetres.
import { readExcellon } from "../../lib/formats/excellon/read-excellon.ts";

/** Makes a file from lines that are parted by bars. */
export function linesOf(text) {
  return new TextEncoder().encode(`${text.replaceAll("|", "\n")}\n`);
}

/** Reads a drill file from bytes or bar-parted lines. */
export function readDrill(content, options = {}) {
  const bytes = typeof content === "string" ? linesOf(content) : content;
  const { layer, problems } = readExcellon(bytes, { file: "holes.drl", ...options });
  return {
    layer,
    problems,
    messages: problems.map(({ message }) => message),
    holes: layer.holes.map(({ x, y, diameter }) => [x / 1e6, y / 1e6, diameter / 1e6]),
    places: layer.holes.map(({ x, y }) => [x / 1e6, y / 1e6]),
    slots: layer.slots.map(({ path }) => [...path.points].map((nm) => nm / 1e6)),
  };
}

/** Reads a metric file with a 1 mm tool and this body, which starts on line 6. */
export function readBody(body, options) {
  return readDrill(`M48|METRIC|T1C1.0|%|T1|${body}|M30`, options);
}
