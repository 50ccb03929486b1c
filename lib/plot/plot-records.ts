import type { Origins } from "../artwork/origins.ts";
import type { RuleBook } from "../artwork/rules.ts";
import type { Site } from "../base/call-site.ts";
import { raw } from "../design/raw.ts";
import { waiversOf } from "../design/rules-waiver.ts";
import type { Sheets } from "./sheets.ts";

type Made = { readonly [raw]: { readonly site: Site | undefined } };

/** Gives all that a plotted board is checked against. */
export function ruleBookOf({ board, ownSpacings }: Sheets): RuleBook {
  const { rules, bySignal } = board.rules;
  return { rules, bySignal: new Map(bySignal), ownSpacings, waivers: waiversOf(board) };
}

/** Tells which lines made the things on a plotted board. */
export function originsOf({ board, drawn }: Sheets): Origins {
  return { parts: sitesOf(board.parts), signals: sitesOf(board.signals), drawn };
}

function sitesOf(things: ReadonlyMap<string, Made>): Map<string, Site> {
  const sites = new Map<string, Site>();
  for (const [name, { [raw]: { site } }] of things) if (site) sites.set(name, site);
  return sites;
}
