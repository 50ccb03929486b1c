// Twelve boards edge to edge between two rails, parted by V-cuts.
import { panelize } from "pegboard";
import { badge } from "./badge.ts";

const tile = badge("tile", ({ outline }) => outline.rectangle(-12, -8, 24, 16));

export default await panelize(tile, {
  name: "vcuts",
  layout: { grid: [4, 3] },
  cuts: "vcuts",
  frame: { type: "rails", width: 6 },
  text: { content: "TILE REV A" },
});
