// Has KiCad load and plot a saved board, and gerbv compare that with our own Gerber files.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { openStack, saveBoard, saveStack, stackInfo, toStack } from "pegboard";
import { disagreement, gerbvPicture } from "../../../support/pictures.ts";
import { runOk } from "../../../support/run.ts";

export const KICAD = ["pcbnew", "/usr/bin/python3"];

const EXTENSIONS = {
  "F.Cu": "gtl",
  "B.Cu": "gbl",
  "F.Mask": "gts",
  "B.Mask": "gbs",
  "F.Paste": "gtp",
  "B.Paste": "gbp",
  "Edge.Cuts": "gko",
};

/** Saves a board in a scratch folder, and gives what KiCad sees in it. */
export async function seenByKicad(board, folder) {
  const { files, problems } = await saveBoard(board, folder.path("saved.kicad_pcb"));
  const args = [join(import.meta.dirname, "judge.py"), files[0], folder.path("kicad")];
  const { stdout } = await runOk("/usr/bin/python3", args, { env: { HOME: folder.dir } });
  return { ...JSON.parse(stdout.trim().split("\n").at(-1)), problems };
}

/** Gives the share of the ink that differs on each layer, and the holes that only one side has. */
export async function differences(board, { plots }, folder, dpi = 600) {
  const stack = await toStack(board);
  const { files } = await saveStack(stack, folder.path("ours"), { only: ["gerber", "drill"] });
  const ours = files.map(({ path }) => folder.path("ours", path));
  const bounds = (await stackInfo(stack)).layers.map(({ boundsMm }) => boundsMm).filter(Boolean);
  const window = [0, 1, 2, 3].map((i) =>
    i < 2
      ? Math.min(...bounds.map((box) => box[i])) - 2
      : Math.max(...bounds.map((box) => box[i])) + 2
  );
  const layers = {};
  for (const [name, plot] of Object.entries(plots)) {
    const extension = EXTENSIONS[name] ?? `g${Number(/^In(\d+)/.exec(name)?.[1]) + 1}`;
    const file = ours.find((each) => each.endsWith(`.${extension}`));
    if (!file || [file, plot].every((each) => !/D0[13]\*/.test(Deno.readTextFileSync(each)))) {
      continue;
    }
    const pictures = await Promise.all([file, plot].map((each) => gerbvPicture(each, window, dpi)));
    layers[name] = disagreement(...pictures);
  }
  const theirs = readdirSync(folder.path("kicad")).map((name) => folder.path("kicad", name));
  const [a, b] = [await holesIn(ours), await holesIn(theirs)];
  return { layers, holeCount: a.length, holes: [...unmatched(a, b), ...unmatched(b, a)] };
}

async function holesIn(files) {
  const drills = files.filter((file) =>
    /^(G00)?X/m.test(file.endsWith(".drl") ? Deno.readTextFileSync(file) : "")
  );
  if (drills.length === 0) return [];
  return (await openStack(drills)).layers.flatMap(({ holes, slots, span = [0, 0] }) =>
    [...holes, ...slots].map(({ x, y, path, diameter, plated }) => {
      const [x0, y0, x1, y1] = path?.points ?? [x, y, x, y];
      const reach = [Math.abs(x1 - x0), Math.abs(y1 - y0), Math.abs(x1 - x0 + y1 - y0)];
      return [(x0 + x1) / 2, (y0 + y1) / 2, ...reach, diameter, plated * 1e6, span[0] * 1e6];
    })
  );
}

// KiCad's drill files are good to a micrometre.
function unmatched(holes, others) {
  return holes.filter((hole) =>
    !others.some((other) => hole.every((value, i) => Math.abs(value - other[i]) <= 2500))
  );
}
