import { boardOutline, type BoardPiece } from "../../artwork/outline/outline.ts";
import { describeGap, outlineProblems } from "../../artwork/outline/problems.ts";
import type { Stack } from "../../artwork/stack.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { emptyBox, includePath } from "../../geometry/box.ts";
import { formatMm } from "../../geometry/units.ts";

/** Gives the one closed piece that a stack's outline draws, or says why there is none. */
export function boardEdge(stack: Stack, problems: Problem[]): BoardPiece {
  refuseSeveralSets(stack);
  const outline = boardOutline(stack);
  const { pieces, gaps, closed } = outline;
  const file = stack.layers.filter(({ role }) => role === "outline").map(({ name }) => name)
    .join(", ") || undefined;
  if (!closed && gaps.length > 0) {
    const more = gaps.length > 1 ? ` (it is open in ${gaps.length} places)` : "";
    throw new PegboardError(
      `${stack.name} cannot be cut out of a panel, since ${describeGap(gaps.at(-1)!)}${more}`,
      { file },
    );
  }
  if (!closed) {
    throw new PegboardError(
      `${stack.name} has no outline ${
        file ? "to cut along, since this layer encloses nothing" : "layer to cut along"
      }; ` +
        "name the file that draws its edge with --role FILE=outline, or draw board.outline in a script",
      { file },
    );
  }
  if (pieces.length > 1) {
    throw new PegboardError(
      `the outline of ${stack.name} draws ${pieces.length} separate boards ` +
        `(${listNames(pieces.map(describePiece), "and", 3)}); a panel takes one board from each ` +
        "input, so export them one by one, or name the true outline with --role FILE=outline",
      { file },
    );
  }
  problems.push(...outlineProblems(stack, outline));
  if (gaps.length > 0) {
    const message = "the board's edge closes, but its open lines do not, so they are not cut in " +
      "the panel; if they are slots or cut-outs, close them";
    problems.push({ severity: "warning", file, message });
  }
  return pieces[0];
}

// Boards that were exported into one folder lie over each other, and their outlines join into one.
function refuseSeveralSets({ name, layers }: Stack): void {
  for (const face of ["top copper", "bottom copper"]) {
    const files = layers.filter(({ role }) => role === face).map(({ name }) => name);
    if (files.length < 2) continue;
    throw new PegboardError(
      `${name} seems to hold several boards, since ${listNames(files, "and", 4)} are each a ` +
        `${face} layer; give the files of one board, or set one aside with --role FILE=other`,
    );
  }
}

function describePiece({ outer }: BoardPiece): string {
  const { x0, y0, x1, y1 } = includePath(emptyBox(), outer);
  const [width, height, x, y] = [x1 - x0, y1 - y0, x0, y0].map((length) => formatMm(length, 1));
  return `${width} × ${height} mm at (${x}, ${y})`;
}
