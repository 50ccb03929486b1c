// Round boards on mouse bites, in a frame with hatched copper.
import { panelize } from "pegboard";
import { badge } from "./badge.ts";

const coin = badge("coin", ({ outline }) => outline.circle(0, 0, 24));

export default await panelize(coin, {
  name: "round",
  layout: { grid: [3, 2] },
  frame: { type: "full", width: 6 },
  copperFill: { style: "hatched" },
});
