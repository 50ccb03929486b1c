import { deflateSync } from "node:zlib";
import { VERSION } from "../../base/version.ts";
import type { Box } from "../../geometry/box.ts";
import { INCH } from "../../geometry/units.ts";
import { Content, type Resource } from "./content.ts";
import { type PdfDictionary, PdfObjects, type PdfRef, PdfText } from "./pdf-objects.ts";

/** The size of a page in nanometres. */
export interface PageSize {
  readonly width: number;
  readonly height: number;
}

const POINT = INCH / 72;
/** Readers refuse a side longer than this many units, so a larger page gets a larger unit. */
const LONGEST_SIDE = 14_400;
/** Below this many bytes, compressing saves less than naming the filter costs. */
const WORTH_DEFLATING = 200;
/** On coordinates this is 2% larger than zlib's default level, in 60% of the time. */
const DEFLATE_LEVEL = 3;

/** A PDF document that is put together from finished content streams. */
export class PdfFile {
  readonly #objects = new PdfObjects();
  readonly #pageTree = this.#objects.add();
  readonly #pages: PdfRef[] = [];
  readonly #bookmarks: { title: string; page: PdfRef }[] = [];
  readonly #title: string;
  /** Every page is drawn in this, since growing a new buffer for each takes a tenth of the time. */
  readonly #page = new Content();
  #helvetica: Resource | undefined;

  constructor(title: string) {
    this.#title = title;
  }

  /** The standard font, which every reader has. */
  get helvetica(): Resource {
    const font = { Subtype: "Type1", BaseFont: "Helvetica", Encoding: "WinAnsiEncoding" };
    return this.#helvetica ??= {
      kind: "Font",
      ref: this.#objects.add({ Type: "Font", ...font }),
    };
  }

  /** Adds a page, which `draw` fills in nanometres from its bottom left corner. */
  addPage(size: PageSize, bookmark: string | undefined, draw: (page: Content) => void): void {
    const userUnit = Math.ceil(Math.max(size.width, size.height) / POINT / LONGEST_SIDE);
    const unit = POINT * userUnit;
    const content = this.#page;
    content.reset();
    const scale = content.grid / unit;
    content.transform([scale, 0, 0, scale, 0, 0]).roundPen();
    draw(content);
    const page = this.#objects.add({
      Type: "Page",
      Parent: this.#pageTree,
      MediaBox: [0, 0, size.width, size.height].map((side) => Number((side / unit).toFixed(4))),
      ...(userUnit > 1 && { UserUnit: userUnit }),
      Resources: resourcesOf(content),
      Contents: this.#addStream(content, {}),
    });
    this.#pages.push(page);
    if (bookmark !== undefined) this.#bookmarks.push({ title: bookmark, page });
  }

  /** Adds content that pages can draw many times. A `group` is blended with the page as a whole. */
  addForm(content: Content, box: Box, group = false): Resource {
    const low = (length: number): number => Math.floor(length / content.grid) - 1;
    const high = (length: number): number => Math.ceil(length / content.grid) + 1;
    const ref = this.#addStream(content, {
      Type: "XObject",
      Subtype: "Form",
      BBox: [low(box.x0), low(box.y0), high(box.x1), high(box.y1)],
      Resources: resourcesOf(content),
      ...(group && { Group: { S: "Transparency", CS: "DeviceRGB", I: true } }),
    });
    return { kind: "XObject", ref };
  }

  /** Adds a graphics state that paints with an opacity, and only where a `mask` group is white. */
  addOpacity(opacity: number, mask?: Resource): Resource {
    const ref = this.#objects.add({
      ca: opacity,
      CA: opacity,
      ...(mask && { SMask: { S: "Luminosity", G: mask.ref } }),
    });
    return { kind: "ExtGState", ref };
  }

  /** Gives the bytes of the document, which hold no date and no random identifier. */
  save(): Promise<Uint8Array> {
    const objects = this.#objects;
    const pages = { Type: "Pages", Kids: this.#pages, Count: this.#pages.length };
    objects.set(this.#pageTree, pages);
    const catalog = objects.add({
      Type: "Catalog",
      Pages: this.#pageTree,
      ViewerPreferences: { PrintScaling: "None", DisplayDocTitle: true },
      ...(this.#bookmarks.length > 0 && { Outlines: this.#addOutline(), PageMode: "UseOutlines" }),
    });
    const info = objects.add({
      Title: new PdfText(this.#title),
      Producer: new PdfText(`Pegboard ${VERSION}`),
    });
    return Promise.resolve(objects.write({ Root: catalog, Info: info }));
  }

  #addStream(content: Content, entries: PdfDictionary): PdfRef {
    const deflate = content.length >= WORTH_DEFLATING;
    // Deno's asynchronous deflate works on the calling thread too, so it would gain nothing.
    const bytes = deflate
      ? deflateSync(content.finish(), { level: DEFLATE_LEVEL })
      : content.finish().slice();
    const dictionary = { ...entries, ...(deflate && { Filter: "FlateDecode" }) };
    return this.#objects.add(dictionary, bytes);
  }

  #addOutline(): PdfRef {
    const objects = this.#objects;
    const items = this.#bookmarks.map(() => objects.add());
    const root = objects.add(
      { Type: "Outlines", First: items[0], Last: items.at(-1), Count: items.length },
    );
    this.#bookmarks.forEach(({ title, page }, i) => {
      const links = { Parent: root, Prev: items[i - 1], Next: items[i + 1], Dest: [page, "Fit"] };
      objects.set(items[i], { Title: new PdfText(title), ...links });
    });
    return root;
  }
}

function resourcesOf(content: Content): Record<string, Record<string, PdfRef>> {
  const byKind: Record<string, Record<string, PdfRef>> = {};
  for (const [{ kind, ref }, name] of content.resources) (byKind[kind] ??= {})[name] = ref;
  return byKind;
}
