import type { Conductor, Conductors } from "./conductors.ts";
import { accidentOf, type Contact, forEachContact } from "./contacts.ts";
import { DisjointSets } from "../../base/disjoint-sets.ts";
import { type Clash, type Label, type Net, type Netlist, partOf } from "./netlist.ts";

/** What the copper joins, and the net that each conductor has or takes from what it touches. */
export class Connectivity {
  /** The conductors that are joined by copper and plating, whatever their nets. */
  readonly islands: DisjointSets;
  /** The contacts between nets that no tie allows. */
  readonly clashes: Clash[];
  /** Islands, but parted where nets meet. */
  readonly #groups: DisjointSets;
  readonly #nets: (Net | undefined)[];
  /** The nets that may meet at each tie and at its pads. */
  readonly #ties = new Map<number, Set<Net>>();

  constructor(readonly conductors: Conductors, readonly netlist: Netlist) {
    const { all } = conductors;
    const { labels, ties } = netlist;
    this.clashes = [...netlist.clashes];
    this.islands = new DisjointSets(all.length);
    const groups = this.#groups = new DisjointSets(all.length);
    const nets = this.#nets = all.map(({ id }) => labels.get(id)?.net);
    const doubtful: Contact[] = [];
    forEachContact(conductors, (a, b) => groups.same(a, b), (contact) => {
      const { a: { id: a }, b: { id: b } } = contact;
      this.islands.join(a, b);
      const agree = nets[a] === nets[b] && (nets[a] !== undefined || labels.size === 0);
      if (agree && !ties.has(a) && !ties.has(b)) groups.join(a, b);
      else doubtful.push(contact);
    });
    this.#findTies(doubtful);
    this.#spread(doubtful);
  }

  /** Gives a conductor's own net, or else the one that reaches it. */
  netOf({ id }: Conductor): Net | undefined {
    return this.#nets[this.#groups.find(id)];
  }

  /** Gives what the netlist says of a conductor. */
  labelOf({ id }: Conductor): Label | undefined {
    return this.netlist.labels.get(id);
  }

  /** Tells whether either of two conductors belongs to a tie between their nets. */
  areTied(a: Conductor, b: Conductor): boolean {
    return [a, b].some(({ id }) => {
      const tie = this.#ties.get(id);
      return tie?.has(this.netOf(a)!) && tie.has(this.netOf(b)!);
    });
  }

  /** An etched part, such as a net tie, a bridged jumper or an antenna, may join its own pads. */
  #findTies(contacts: readonly Contact[]): void {
    const { netlist, conductors: { all } } = this;
    if (netlist.ties.size === 0) return;
    const whole = new DisjointSets(all.length);
    const members = new Set(netlist.ties.keys());
    for (const { a, b } of contacts) {
      for (const [tie, other] of [[a, b], [b, a]]) {
        if (!netlist.ties.has(tie.id)) continue;
        const [part, label] = [partOf(tie, netlist), this.labelOf(other)];
        const named = netlist.ties.get(tie.id)!;
        const isOwnPad = label?.pad &&
          (named.length > 1 ? named.includes(label.net) : !part || part === partOf(other, netlist));
        if (!isOwnPad && !netlist.ties.has(other.id)) continue;
        whole.join(tie.id, other.id);
        members.add(other.id);
      }
    }
    for (const ids of Map.groupBy(members, (id) => whole.find(id)).values()) {
      const nets = ids.flatMap((id) =>
        [netlist.ties.get(id) ?? [], netlist.labels.get(id)?.net ?? []].flat()
      );
      const allowed = new Set(nets);
      for (const id of ids) this.#ties.set(id, allowed);
      for (const id of ids) this.#nets[id] ??= netlist.ties.get(id)?.[0] ?? nets[0];
    }
  }

  /** Joins the likeliest contacts first, so that those left between nets are the accidents. */
  #spread(contacts: readonly Contact[]): void {
    const ranks = Map.groupBy(contacts, accidentOf);
    for (const rank of [0, 1]) for (const contact of ranks.get(rank) ?? []) this.#join(contact);
    // A pour that touches ten pads of one net and one of another belongs to the first.
    const numbers = new Map<Net | number, number>();
    const numberOf = (conductor: Conductor): number => {
      const key = this.netOf(conductor) ?? this.#groups.find(conductor.id);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key)!;
    };
    const alike = Map.groupBy(ranks.get(2) ?? [], ({ a, b }) => [a, b].map(numberOf).sort().join());
    for (const same of [...alike.values()].sort((p, q) => q.length - p.length)) {
      for (const contact of same) this.#join(contact);
    }
  }

  #join(contact: Contact): void {
    const { a, b } = contact;
    const [first, second] = [this.netOf(a), this.netOf(b)];
    if (!first || !second || first === second) {
      this.#nets[this.#groups.join(a.id, b.id)] = first ?? second;
    } else if (!this.areTied(a, b)) this.clashes.push({ ...contact, nets: [first, second] });
  }
}
