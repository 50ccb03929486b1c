/** An aperture as its file defines it. */
export interface SourceAperture {
  /** Its D code. */
  readonly code: number;
  /** `C`, `R`, `O`, `P`, the name of a macro, or `block`. */
  readonly template: string;
  /** The numbers after the template, in the file's unit. */
  readonly parameters: readonly number[];
  /** Its aperture attributes. */
  readonly attributes: ReadonlyMap<string, readonly string[]>;
}

/** The file that a layer was read from. Nothing here affects the image. */
export interface LayerSource {
  /** The kind of file. */
  readonly format: "gerber" | "rs274d" | "excellon" | "ipc356" | "job" | "table";
  /** The file on disk, which for an entry of a zip is the zip. */
  readonly path?: string;
  /** The unit of its coordinates. */
  readonly unit?: "mm" | "inch";
  /** How its numbers are written, such as `4:6, leading zeros omitted`. */
  readonly numberFormat?: string;
  /** Its comments, apart from those that hold attributes. */
  readonly comments?: readonly string[];
  /** Its apertures, in the order of their definitions. */
  readonly apertures?: readonly SourceAperture[];
  /** A bill of materials as it was saved, since it may list parts that have no placement. */
  readonly bom?: Uint8Array;
  /** All that a job file says, of which a stack models only a part. */
  readonly job?: Readonly<Record<string, unknown>>;
}
