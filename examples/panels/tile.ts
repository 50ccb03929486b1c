// One board of 24 × 16 mm, for trying the panel command.
import { badge } from "./badge.ts";

export default badge("tile", ({ outline }) => outline.rectangle(-12, -8, 24, 16));
