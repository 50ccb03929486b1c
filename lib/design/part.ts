import type { Attributes } from "../artwork/graphic.ts";
import type { Site } from "../base/call-site.ts";
import { PegboardError } from "../base/problem.ts";
import { didYouMean, listNames } from "../base/suggest.ts";
import { checkBoolean, checkNumber, checkOptions, checkString } from "../base/validate.ts";
import {
  about,
  MIRROR_X,
  normalizeDegrees,
  type Point,
  rotation,
  type Transform,
  translation,
} from "../geometry/transform.ts";
import { snapIfOn } from "./grid.ts";
import { Label } from "./label.ts";
import { live } from "./observer.ts";
import { linesOf, type PartLines } from "./part-lines.ts";
import { checkPartName, toFields } from "./part-naming.ts";
import { addPin, setPose, transformPart } from "./part-placing.ts";
import type { PartType } from "./part-type.ts";
import { releasePegs } from "./peg.ts";
import { type PegWeb, websOf } from "./peg-web.ts";
import type { Pin } from "./pin.ts";
import { toPinName } from "./pin-spec.ts";
import { type Pose, poseTransform } from "./pose.ts";
import { raw } from "./raw.ts";
import { disconnect } from "./signal-members.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import { showAttributes, toAttributes, type UserAttributes } from "./user-attributes.ts";

/** What a new part starts with. */
export interface PartOptions {
  /** Its value, such as `10k`. */
  readonly value?: string;
  /** Degrees anticlockwise, seen from the top. */
  readonly rotation?: number;
  /** False puts it on the back. */
  readonly front?: boolean;
  /** False keeps its pads but leaves it out of the BOM and the placements. */
  readonly populate?: boolean;
  /** Further columns for the BOM, such as `{ MPN: "NE555DR" }`. */
  readonly fields?: Readonly<Record<string, string>>;
  /** Gerber attributes of your own for its pads. */
  readonly attributes?: UserAttributes;
}

/** The state of a part. */
export interface PartState {
  readonly board: BoardState;
  readonly site: Site | undefined;
  readonly pins: Pin[];
  readonly pinsByName: Map<string, Pin[]>;
  type: PartType;
  /** Its type is known only by name, so it has whatever pins the netlist mentions. */
  awaitsType: boolean;
  name: string;
  value: string;
  pose: Pose;
  transform: Transform;
  deferred: boolean;
  populate: boolean;
  fields: ReadonlyMap<string, string>;
  attributes: Attributes;
  labels: { name?: Label; value?: Label };
  /** The lines of its footprint as traces, once a script has asked for them. */
  lines?: PartLines;
}

/** One component on a board. */
export class Part extends Strict {
  /** @internal */
  readonly [raw]: PartState;

  /** @internal */
  constructor(
    board: BoardState,
    type: PartType,
    name: string,
    at: Point | undefined,
    options: PartOptions,
  ) {
    super();
    checkOptions(
      options,
      ["value", "rotation", "front", "populate", "fields", "attributes"],
      "a part",
    );
    const pose = {
      ...at ?? { x: 0, y: 0 },
      rotation: normalizeDegrees(checkNumber(options.rotation ?? 0, "the rotation")),
      mirrored: !checkBoolean(options.front ?? true, "front"),
    };
    this[raw] = {
      board,
      site: board.sites.current,
      pins: [],
      pinsByName: new Map(),
      type,
      awaitsType: false,
      name: checkPartName(board, name),
      value: checkString(options.value ?? "", "the value"),
      pose,
      transform: poseTransform(pose),
      deferred: true,
      populate: checkBoolean(options.populate ?? true, "populate"),
      fields: toFields(options.fields ?? {}),
      attributes: toAttributes(options.attributes),
      labels: {},
    };
    for (const spec of type[raw].pins) addPin(this, spec);
    setPose(this, pose, at !== undefined);
    board.parts.set(this.name, this);
    if (live.observer?.selects(this.name)) board.selection.add(this);
    board.group?.items.push(this);
  }

  /** Its name, which no other part has. */
  get name(): string {
    return this[raw].name;
  }

  set name(name: string) {
    if (name === this.name) return;
    const { board } = this[raw];
    const checked = checkPartName(board, name);
    if (board.parts.get(this.name) === this) {
      board.parts.delete(this.name);
      board.parts.set(checked, this);
    }
    this[raw].name = checked;
  }

  /** Its value, such as `10k`. */
  get value(): string {
    return this[raw].value;
  }

  set value(value: string) {
    this[raw].value = checkString(value, "the value");
  }

  /** Its type. */
  get type(): PartType {
    return this[raw].type;
  }

  /** The position of its origin on the board. */
  get x(): number {
    return this[raw].board.scale.show(this[raw].pose.x);
  }

  /** The position of its origin on the board. */
  get y(): number {
    return this[raw].board.scale.show(this[raw].pose.y);
  }

  /** Degrees anticlockwise seen from the top, from 0 to 360. */
  get rotation(): number {
    return this[raw].pose.rotation;
  }

  /** Whether it is on the front of the board. */
  get front(): boolean {
    return !this[raw].pose.mirrored;
  }

  /** Whether it still waits for a position. A deferred part is in the netlist but not the artwork. */
  get deferred(): boolean {
    return this[raw].deferred;
  }

  /** Whether it is to be fitted. */
  get populate(): boolean {
    return this[raw].populate;
  }

  set populate(populate: boolean) {
    this[raw].populate = checkBoolean(populate, "populate");
  }

  /** Its further columns in the BOM. Assign a new object to change them. */
  get fields(): Readonly<Record<string, string>> {
    return Object.freeze(Object.fromEntries(this[raw].fields));
  }

  set fields(fields: Readonly<Record<string, string>>) {
    this[raw].fields = toFields(fields);
  }

  /** Gerber attributes of your own for its pads. Assign a new object to change them. */
  get attributes(): UserAttributes {
    return showAttributes(this[raw].attributes);
  }

  set attributes(attributes: UserAttributes) {
    this[raw].attributes = toAttributes(attributes);
  }

  /** Its name as written on the silk. */
  get nameLabel(): Label {
    return this[raw].labels.name ??= new Label(this, "name");
  }

  /** Its value as written on the silk, which most types hide. */
  get valueLabel(): Label {
    return this[raw].labels.value ??= new Label(this, "value");
  }

  /** All its pins, nameless holes and pads included. */
  get pins(): readonly Pin[] {
    return [...this[raw].pins];
  }

  /** The lines of its footprint, on silk and elsewhere. Changes to them affect this part alone. */
  get pegWebs(): readonly PegWeb[] {
    return websOf(linesOf(this));
  }

  /** Finds one of its pins. */
  pin(name: string | number): Pin {
    const wanted = toPinName(name);
    const found = this[raw].pinsByName.get(wanted);
    if (found) return found[0];
    if (this[raw].awaitsType) return addPin(this, wanted);
    const names = this.type.pinNames;
    const known = names.length === 0
      ? "it has no named pins"
      : names.length === 1
      ? `its only pin is ${names[0]}`
      : `its pins are ${listNames(names)}`;
    const hint = /^\d+$/.test(wanted) ? "" : didYouMean(wanted, names);
    throw new PegboardError(`${this.name} has no pin "${wanted}"; ${known}${hint}`);
  }

  /** Moves it by an offset, dragging the traces on its pins. */
  move(dx: number, dy: number): this {
    const { x, y } = this[raw].board.scale.offset(dx, dy);
    if (this.deferred) throw new PegboardError(`${this.name} is deferred; moveTo() places it`);
    transformPart(this, translation(x, y));
    return this;
  }

  /** Puts its origin at a position, dragging the traces on its pins. This places a deferred part. */
  moveTo(x: number, y: number): this {
    const { board, pose } = this[raw];
    if (board.parts.get(this.name) !== this) throw new PegboardError(`${this.name} was removed`);
    if (board.group && board.group.items.lastIndexOf(this) < 0) {
      throw new PegboardError(
        `${this.name} is outside this group; move it afterwards, to group.point(x, y)`,
      );
    }
    setPose(this, { ...pose, ...snapIfOn(board, board.scale.xy(x, y)) }, true);
    return this;
  }

  /** Turns it anticlockwise about its origin, seen from the top. */
  rotate(degrees: number): this {
    transformPart(this, about(this[raw].pose, rotation(checkNumber(degrees, "the angle"))));
    return this;
  }

  /** Turns it over, left to right, onto the other side. Its traces keep their layers. */
  flip(): this {
    transformPart(this, about(this[raw].pose, MIRROR_X));
    return this;
  }

  /** Takes it off the board and out of its signals, leaving the traces. */
  remove(): void {
    const { board, pins } = this[raw];
    if (board.parts.get(this.name) !== this) return;
    for (const pin of pins) {
      releasePegs(pin);
      disconnect(pin);
    }
    this[raw].deferred = true;
    board.parts.delete(this.name);
    board.selection.delete(this);
  }
}
