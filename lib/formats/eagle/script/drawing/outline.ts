// An outline is drawn line by line, so its lines wait here until they close.
import type { Place, Problem } from "../../../../base/problem.ts";
import { raw } from "../../../../design/raw.ts";
import { signedArea } from "../../../../geometry/measure.ts";
import type { Path } from "../../../../geometry/path.ts";
import { addMilledLine, LEAST_PEN } from "../../board/add-outline.ts";
import { LAYER } from "../../layers.ts";
import { contoursOf, slotCuts } from "../../library/contours.ts";
import type { Mark } from "../../library/shapes.ts";
import type { Session } from "../session.ts";
import { loadingAt } from "./draw.ts";

type Cut = Mark & { readonly place: Place };

/** The lines that wait. */
export interface Cuts {
  marks: Cut[];
  /** Whether any is new since they were last joined. */
  changed: boolean;
  /** The warnings about them, which are taken back when they close. */
  problems: Problem[];
}

/** Makes edges, cut-outs and slots of the lines that wait, and warns of those that are left. */
export function joinCuts(session: Session): void {
  const { board, cuts } = session;
  if (!cuts.changed) return;
  const { outline, problems } = board[raw];
  const isSlit = (path: Path): boolean => Math.abs(signedArea(path)) < LEAST_PEN ** 2;
  const standing = [...outline.edges, ...outline.cutouts.filter((path) => !isSlit(path))]
    .map((path): Cut => (
      {
        layer: LAYER.dimension,
        path,
        width: 0,
        filled: false,
        line: undefined,
        place: session.place,
      }
    ));
  const { pieces, loose } = contoursOf([...standing, ...cuts.marks]) as Joined;
  const left = new Set(loose);
  const pen = cuts.marks.find((mark) => mark.layer === LAYER.dimension && !left.has(mark))?.width;
  if (outline.edges.length === 0 && pen && pen >= LEAST_PEN) outline.width = pen;
  outline.edges = pieces.map(({ outer }) => outer);
  outline.cutouts = [
    ...pieces.flatMap(({ cutouts }) => cutouts),
    ...outline.cutouts.filter(isSlit),
  ];

  cuts.marks = [];
  for (const mark of loose) {
    if (mark.layer !== LAYER.milling || !slotCuts(mark)) cuts.marks.push(mark);
    else addMilledLine(loadingAt(session, mark.place), mark);
  }
  for (const list of [problems, session.problems]) {
    for (const old of cuts.problems) if (list.includes(old)) list.splice(list.indexOf(old), 1);
  }
  cuts.problems = cuts.marks.slice(0, 1).map((first) => warningOf(first, cuts.marks.length - 1));
  session.problems.push(...cuts.problems);
  cuts.changed = false;
}

type Joined = ReturnType<typeof contoursOf> & { readonly loose: readonly Cut[] };

function warningOf({ layer, place, path: { points: [x, y] } }: Cut, others: number): Problem {
  const more = others > 0 ? ` (and ${others} more like it)` : "";
  const message = `this line on layer ${layer} is no part of a closed edge or cut-out, so it is ` +
    `not cut; join its ends to the others${more}`;
  return { ...place, severity: "warning", message, position: { x, y } };
}
