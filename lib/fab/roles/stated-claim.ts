import type { Claim } from "./claim.ts";

const COATS = new Map<string, "mask" | "silk" | "paste">([
  ["soldermask", "mask"],
  ["legend", "silk"],
  ["paste", "paste"],
  ["solderpaste", "paste"],
]);

/** Says what the fields of a `.FileFunction` claim, if they are complete. */
export function functionClaim(stated: readonly string[] | undefined): Claim | undefined {
  const [type, ...fields] = (stated ?? []).map((field) => field.trim().toLowerCase());
  if (!type) return undefined;
  const side = fields.includes("top")
    ? "top"
    : fields.some((field) => /^bot(tom)?$/.test(field))
    ? "bottom"
    : undefined;
  if (type === "copper") {
    if (side) return { role: `${side} copper` };
    const order = Number(/^l(\d+)$/.exec(fields[0] ?? "")?.[1]) || undefined;
    if (fields.includes("inr")) return { role: "inner copper", order };
    return order === undefined ? undefined : { role: "inner copper", order, doubt: "numbered" };
  }
  const coat = COATS.get(type);
  if (coat) return side && { role: `${side} ${coat}` };
  if (type === "profile") return { role: "outline" };
  if (/^(non|mixed)?plat(ed|ing)$/.test(type)) return { role: "drill" };
  return { role: type === "component" ? "placement" : "other" };
}
