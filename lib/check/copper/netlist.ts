import { functionOf } from "../rules/owner.ts";
import type { Conductor, Conductors } from "./conductors.ts";
import type { Contact } from "./contacts.ts";

/** What copper is meant to be: a signal, or a pad that must stay alone. */
export interface Net {
  /** The signal's name. A pad that is not connected has none. */
  readonly signal?: string;
  /** The pin that is not connected, where it is known. */
  readonly pin?: Pin;
}

/** A pin of a part, which may have several pads. */
export interface Pin {
  readonly part: string;
  readonly name: string;
}

/** What a netlist says of one conductor. */
export interface Label {
  readonly net: Net;
  readonly pin?: Pin;
  /** Whether it is a pad, which the rest of its signal must reach. */
  readonly pad: boolean;
}

/** A contact between two nets. */
export interface Clash extends Contact {
  readonly nets: readonly [Net, Net];
}

/** What conductors are meant to be. Equal nets, and equal pins, are the same object. */
export class Netlist {
  /** By conductor. */
  readonly labels = new Map<number, Label>();
  /** The conductors that join nets on purpose, with the nets that they name. */
  readonly ties = new Map<number, readonly Net[]>();
  /** Where it gives one conductor two nets. */
  readonly clashes: Clash[] = [];
  readonly #nets = new Map<string | Pin | undefined, Net>();
  readonly #pins = new Map<string, Pin>();

  /** Whether it names a signal. If not, its pads are all unconnected, whatever was meant. */
  get hasSignals(): boolean {
    return this.#nets.keys().some((key) => typeof key === "string");
  }

  /** Gives the net of a signal, or else that of a pin which is not connected. */
  net(signal: string | undefined, pin?: Pin): Net {
    const key = signal ?? pin;
    if (!this.#nets.has(key)) this.#nets.set(key, signal === undefined ? { pin } : { signal });
    return this.#nets.get(key)!;
  }

  /** Gives a pin, if both names are known. */
  pin(part: string | undefined, name: string | undefined): Pin | undefined {
    if (!part || !name) return undefined;
    const key = `${part}\n${name}`;
    if (!this.#pins.has(key)) this.#pins.set(key, { part, name });
    return this.#pins.get(key);
  }
}

/** Reads the nets and pins from the X2 attributes of the copper. */
export function attributeNetlist({ all }: Conductors): Netlist {
  const netlist = new Netlist();
  for (const conductor of all) {
    if (!conductor.feature) continue;
    const { attributes, kind } = conductor.feature.graphic;
    // An empty name is copper on no net; several names are a net tie.
    const names = attributes.get(".N")?.filter((name) => name !== "") ?? [];
    const [part, name] = attributes.get(".P") ?? [];
    const pin = netlist.pin(part, name);
    const nets = names.map((name) => netlist.net(name === "N/C" ? undefined : name, pin));
    const purpose = purposeOf(conductor);
    // KiCad footprints also build antennas of pads that have no number and no net.
    const isBody = names[0] === "N/C" && !pin && attributes.has(".C");
    if (nets.length > 1 || purpose === "EtchedComponent" || isBody) {
      netlist.ties.set(conductor.id, nets);
    }
    if (nets.length !== 1) continue;
    const pad = pin !== undefined || (purpose !== "ViaPad" && purpose.endsWith("Pad")) ||
      (kind === "flash" && (purpose === "" || attributes.has(".C")));
    netlist.labels.set(conductor.id, { net: nets[0], pin, pad });
  }
  return netlist;
}

/** Gives what a conductor's file says that it is for, such as `ViaPad`, or "". */
export function purposeOf({ feature }: Conductor): string {
  return feature ? functionOf(feature.graphic) : "";
}

/** Gives the part that a conductor belongs to, if any. */
export function partOf({ id, feature }: Conductor, netlist: Netlist): string | undefined {
  return netlist.labels.get(id)?.pin?.part || feature?.graphic.attributes.get(".C")?.[0] ||
    undefined;
}
