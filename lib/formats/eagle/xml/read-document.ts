import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { decodeText } from "../../../base/decode-text.ts";
import { PegboardError } from "../../../base/problem.ts";
import type { Report } from "../../../base/report.ts";
import { isBinaryEagle } from "./recognize.ts";
import { Tag } from "./tag.ts";

const MOST_TAGS = 2_000_000;
const DEEPEST = 32;
const NEWEST_VERSION = 9;

/** Reads an EAGLE file as far as its `<drawing>`, which holds a board or a library. */
export function readDocument(
  bytes: Uint8Array,
  file: string,
  report: Report,
): { drawing: Tag; version: number } {
  if (isBinaryEagle(bytes)) {
    throw new PegboardError(
      "this is a binary file from before EAGLE 6; open it in EAGLE 6 or later, or in Fusion, " +
        "and save it, which writes XML",
      { file },
    );
  }
  const { text, guess } = decodeText(bytes);
  if (guess) report.warn(1, guess);
  const root = parse(text, file);
  const [drawing] = root.name === "eagle" ? root.all("drawing") : [];
  if (!drawing) throw root.error("this XML is not an EAGLE drawing");
  if (drawing.all("schematic").length > 0) {
    throw new PegboardError(
      "this is an EAGLE schematic, which has no artwork; open the .brd file of the same name",
      { file },
    );
  }
  const version = root.string("version", "");
  if (parseInt(version) > NEWEST_VERSION) {
    report.warn(root.line, `EAGLE ${version} is newer than ${NEWEST_VERSION}; check the artwork`);
  }
  return { drawing, version: parseInt(version) || NEWEST_VERSION };
}

function parse(given: string, file: string): Tag {
  // EAGLE writes control characters in descriptions as they are, though XML forbids them.
  // deno-lint-ignore no-control-regex
  const whole = given.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, " ");
  const text = whole.trimStart();
  const skipped = whole.slice(0, whole.length - text.length).split("\n").length - 1;
  checkLimits(text, file);
  let line = skipped + 1, nextBreak = text.indexOf("\n");

  function convert(element: XmlElement): Tag {
    for (; nextBreak >= 0 && nextBreak < element.start; line++) {
      nextBreak = text.indexOf("\n", nextBreak + 1);
    }
    const tag = new Tag(element.name, element.attributes, file, line);
    for (const child of element.children) {
      if (child instanceof XmlElement) tag.children.push(convert(child));
      else if (child instanceof XmlText) tag.text += child.text;
    }
    return tag;
  }

  try {
    return convert(parseXml(text, { includeOffsets: true }).root!);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column [^]*/, "");
    const hint = /<\/eagle>\s*$/.test(text.slice(-200)) ? "" : "; the file seems to be cut short";
    throw new PegboardError(`the XML is damaged: ${cause}${hint}`, {
      file,
      line: error.line + skipped,
    });
  }
}

// The parser calls itself for each level and keeps every node, so both are counted beforehand.
function checkLimits(text: string, file: string): void {
  const refuse = (message: string): never => {
    throw new PegboardError(message, { file });
  };
  let [count, depth] = [0, 0];
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at + 1)) {
    if (++count > MOST_TAGS) refuse(`the file has more than ${MOST_TAGS} XML tags, the limit`);
    if (text.startsWith("<!ENTITY", at)) {
      refuse("the file defines XML entities, as EAGLE never does");
    }
    const [kind, opening] = [text[at + 1], text.slice(at, at + 4)];
    const end = opening === "<!--" ? "-->" : opening === "<![C" ? "]]>" : ">";
    if (kind === "!" && end === ">") continue;
    at = end === ">" ? tagEnd(text, at) : text.indexOf(end, at);
    if (at < 0) return;
    if (kind === "/") depth--;
    else if (kind !== "!" && kind !== "?" && text[at - 1] !== "/" && ++depth > DEEPEST) {
      refuse(`the XML is nested more than ${DEEPEST} deep, the limit`);
    }
  }
}

function tagEnd(text: string, start: number): number {
  for (let at = start; at >= 0 && at < text.length; at++) {
    if (text[at] === ">") return at;
    if (text[at] === '"' || text[at] === "'") at = text.indexOf(text[at], at + 1);
    if (at < 0) break;
  }
  return -1;
}
