import { checkBoolean, checkNumber, checkString } from "../base/validate.ts";
import { emptyBox, includePath, includePoint } from "../geometry/box.ts";
import { invert, normalizeDegrees, transformPoint } from "../geometry/transform.ts";
import { MM } from "../geometry/units.ts";
import type { Part } from "./part.ts";
import type { LabelSpec, PartTypeSpec } from "./part-type.ts";
import { transformPose } from "./pose.ts";
import { raw } from "./raw.ts";
import { Strict } from "./strict.ts";
import { type Lettering, turnedInPlace } from "./text.ts";

/** The state of a label. Its spec is in the part's own coordinates. */
export interface LabelState {
  readonly part: Part;
  readonly of: "name" | "value";
  spec: LabelSpec;
  text: string | undefined;
  width: number | undefined;
  /** Turns it half round where it would be upside down, until the script sets its angle. */
  upright: boolean;
}

/** The name or the value of a part as it is written on the silk. It moves with the part. */
export class Label extends Strict {
  /** @internal */
  readonly [raw]: LabelState;

  /** @internal */
  constructor(part: Part, of: "name" | "value") {
    super();
    const type = part.type[raw];
    const spec = type[`${of}Label`] ?? usualLabel(type, of);
    const centred = spec.align === "center" && spec.verticalAlign === "middle";
    const upright = spec.turnsInPlace ?? (centred && spec.upright !== false);
    this[raw] = { part, of, spec, text: undefined, width: spec.width, upright };
  }

  /** What it says: the part's name or value, unless you set something else. */
  get text(): string {
    return this[raw].text ?? this[raw].part[this[raw].of];
  }

  set text(text: string) {
    this[raw].text = checkString(text, "a label's text");
  }

  /** Whether it is printed. */
  get visible(): boolean {
    return this[raw].spec.visible;
  }

  set visible(visible: boolean) {
    change(this, { visible: checkBoolean(visible, "visible") });
  }

  /** The height of its capitals. */
  get size(): number {
    return this[raw].part[raw].board.scale.show(this[raw].spec.size);
  }

  set size(size: number) {
    change(this, { size: this[raw].part[raw].board.scale.size(size, "a label's size") });
  }

  /** Its position on the board. */
  get x(): number {
    return this[raw].part[raw].board.scale.show(letteringOf(this).pose.x);
  }

  /** Its position on the board. */
  get y(): number {
    return this[raw].part[raw].board.scale.show(letteringOf(this).pose.y);
  }

  /** How it is turned on the board, in degrees anticlockwise. */
  get rotation(): number {
    return letteringOf(this).pose.rotation;
  }

  set rotation(degrees: number) {
    const { part } = this[raw];
    const turn = checkNumber(degrees, "a label's rotation") - part.rotation;
    change(this, { rotation: part.front ? turn : -turn });
    this[raw].upright = false;
  }

  /** Puts it at a position on the board. */
  moveTo(x: number, y: number): this {
    const { board, transform } = this[raw].part[raw];
    const to = board.scale.xy(x, y);
    change(this, transformPoint(invert(transform), to.x, to.y));
    return this;
  }
}

/** Gives a label as it lies on the board. */
export function letteringOf(label: Label): Lettering {
  const { part, spec: { x, y, rotation, size, align, verticalAlign }, width, upright } = label[raw];
  const pose = transformPose({ x, y, rotation, mirrored: false }, part[raw].transform);
  const asRead = normalizeDegrees(pose.mirrored ? -pose.rotation : pose.rotation);
  const layer = part.front ? "S1" : "S2";
  const lettering = { text: label.text, layer, pose, size, width, align, verticalAlign } as const;
  return upright && asRead > 90 && asRead <= 270 ? turnedInPlace(lettering) : lettering;
}

function change(label: Label, changes: Partial<LabelSpec>): void {
  label[raw].spec = { ...label[raw].spec, ...changes };
}

function usualLabel({ pins, figures }: PartTypeSpec, of: "name" | "value"): LabelSpec {
  const box = pins.length + figures.length > 0 ? emptyBox() : includePoint(emptyBox(), 0, 0);
  for (const { path, width = 0 } of figures) includePath(box, path, width / 2);
  for (const { x, y, near, hole } of pins) {
    includePoint(box, x, y, Math.max(near?.width ?? 0, near?.height ?? 0, hole?.diameter ?? 0) / 2);
  }
  return {
    x: Math.round((box.x0 + box.x1) / 2),
    y: Math.round(of === "name" ? box.y1 + MM : box.y0 - MM),
    size: MM,
    rotation: 0,
    align: "center",
    verticalAlign: "middle",
    visible: of === "name",
  };
}
