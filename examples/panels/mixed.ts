// Three different boards, packed into one panel of at most 100 × 100 mm.
import { panelize } from "pegboard";
import { badge } from "./badge.ts";

const card = badge("card", ({ outline }) => outline.rectangle(-24, -13, 48, 26, { radius: 3 }));
const coin = badge("coin", ({ outline }) => outline.circle(0, 0, 26));
const tile = badge("tile", ({ outline }) => outline.rectangle(-12, -8, 24, 16));

export default await panelize([
  { board: card, quantity: 2 },
  { board: coin, quantity: 2 },
  { board: tile, quantity: 3 },
], { name: "mixed", layout: { size: [100, 100] } });
