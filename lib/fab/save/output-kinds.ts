import type { Layer } from "../../artwork/layer.ts";

/** Every kind of output that a build can write. */
export const OUTPUT_KINDS = [
  "gerber",
  "drill",
  "netlist",
  "bom",
  "placement",
  "zip",
  "pdf",
  "png",
] as const;

/** One kind of output. The job file counts as `gerber`. */
export type OutputKind =
  | "gerber"
  | "drill"
  | "netlist"
  | "bom"
  | "placement"
  | "zip"
  | "pdf"
  | "png";

/** A file that has been made but not yet saved. */
export interface OutputFile<Bytes = Uint8Array> {
  /** Where it goes in the output folder, with `/` between names. */
  readonly path: string;
  readonly kind: OutputKind;
  readonly bytes: Bytes;
  /** The layer that a Gerber file shows. */
  readonly layer?: Layer;
}
