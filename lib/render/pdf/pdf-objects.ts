// The syntax of a PDF file. pdf-lib writes the same bytes, but loads slower than a small set prints.
import { ByteWriter } from "../../base/byte-writer.ts";

/** The number of an object in the file. */
export class PdfRef {
  constructor(readonly number: number) {}
}

/** Text for people to read. It is the only value that may come from a user. */
export class PdfText {
  constructor(readonly text: string) {}
}

/** A value in a file. A string stands for a name, which must be letters and digits. */
export type PdfValue = string | number | boolean | PdfRef | PdfText | PdfValue[] | PdfDictionary;

/** Values by name. Those that are undefined are left out. */
export interface PdfDictionary {
  readonly [name: string]: PdfValue | undefined;
}

/** Bytes above ASCII in the header tell programs that the file is binary. */
const BINARY_MARK = Uint8Array.of(0x81, 0x81, 0x81, 0x81);

/** The numbered objects of a file. */
export class PdfObjects {
  readonly #objects: { entries: PdfDictionary; stream?: Uint8Array }[] = [];

  /** Adds a dictionary, with or without a stream. */
  add(entries: PdfDictionary = {}, stream?: Uint8Array): PdfRef {
    return new PdfRef(this.#objects.push({ entries, stream }));
  }

  /** Fills in a dictionary that others had to refer to before it was known. */
  set(ref: PdfRef, entries: PdfDictionary): void {
    this.#objects[ref.number - 1].entries = entries;
  }

  /** Gives the bytes of the file. */
  write(trailer: PdfDictionary): Uint8Array {
    const streamed = this.#objects.reduce((sum, { stream }) => sum + (stream?.length ?? 0), 0);
    const out = new ByteWriter(streamed + 256 * this.#objects.length);
    out.text("%PDF-1.7\n%").bytes(BINARY_MARK).text("\n\n");
    const offsets = this.#objects.map(({ entries, stream }, i) => {
      const offset = out.length;
      out.text(`${i + 1} 0 obj\n${spell({ ...entries, Length: stream?.length })}`);
      if (stream) out.text("\nstream\n").bytes(stream).text("\nendstream");
      out.text("\nendobj\n\n");
      return offset;
    });
    const [table, size] = [out.length, offsets.length + 1];
    out.text(`xref\n0 ${size}\n0000000000 65535 f \n`);
    for (const offset of offsets) out.text(`${String(offset).padStart(10, "0")} 00000 n \n`);
    out.text(`\ntrailer\n${spell({ Size: size, ...trailer })}\n\nstartxref\n${table}\n%%EOF`);
    return out.finish();
  }
}

function spell(value: PdfValue): string {
  if (typeof value === "string") return `/${value}`;
  // PDF has no exponents, which JavaScript uses below a millionth.
  if (typeof value === "number" && Math.abs(value) < 1e-6) return "0";
  if (typeof value !== "object") return String(value);
  if (value instanceof PdfRef) return `${value.number} 0 R`;
  if (value instanceof PdfText) {
    const units = value.text.split("").map((unit) => unit.charCodeAt(0).toString(16));
    return `<FEFF${units.map((unit) => unit.padStart(4, "0")).join("").toUpperCase()}>`;
  }
  if (Array.isArray(value)) return `[ ${value.map((item) => `${spell(item)} `).join("")}]`;
  const lines = Object.entries(value)
    .map(([name, entry]) => entry === undefined ? "" : `/${name} ${spell(entry)}\n`);
  return `<<\n${lines.join("")}>>`;
}
