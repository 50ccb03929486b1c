import type { Finding } from "../finding.ts";
import type { Net, Pin } from "./netlist.ts";

/** Names a pin as scripts do. */
export function pinName({ part, name }: Pin): string {
  return `${part}-${name}`;
}

/** Names copper by its net and, if it is a pad, by its pin. */
export function copperName(net: Net | undefined, pin?: Pin): string {
  if (!net) return "copper with no signal";
  if (net.signal !== undefined) return `"${net.signal}"${pin ? ` (${pinName(pin)})` : ""}`;
  return net.pin ? `the unconnected pin ${pinName(net.pin)}` : "an unconnected pad";
}

/** Gives the names that are known, each once. */
export function knownNames(names: readonly (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined);
}

/** Makes a finding about how far shorts and opens could be checked. */
export function remark(severity: "note" | "warning", message: string): Finding {
  return { severity, rule: "open", message, parts: [], signals: [] };
}
