// Pegboard's side of the KiCad suite: kicad-job.ts plot BOARD FOLDER, or refill BOARD TIMES
import { openBoard, saveStack, toStack } from "../../mod.ts";

const [job, path, last] = Deno.args;
const board = await openBoard(path);
if (job === "refill") {
  for (const pour of board.pours) pour.refill();
  for (let i = 0; i < Number(last); i++) await toStack(board);
} else await saveStack(await toStack(board), last, { only: ["gerber", "drill"] });
