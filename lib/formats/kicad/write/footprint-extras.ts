import { NO_ATTRIBUTES } from "../../../artwork/graphic.ts";
import { OTHER_LAYERS } from "../../../design/layer-name.ts";
import type { Part } from "../../../design/part.ts";
import { layersAtLevels, textOnPart } from "../../../design/part-extras.ts";
import { layerOnBoard } from "../../../design/part-lines.ts";
import { transformPose } from "../../../design/pose.ts";
import { raw } from "../../../design/raw.ts";
import { transformPath } from "../../../geometry/path.ts";
import { plotExtras } from "../../../plot/part-extras.ts";
import { drawStroke } from "./drawings.ts";
import { flashedForm } from "./pad-forms.ts";
import { padItem } from "./pad-item.ts";
import { writeText } from "./texts.ts";
import type { Holder, Writing } from "./writing.ts";
import { writeKeepout } from "./zones.ts";

/** Writes what only footprints from CAD files have: apertures, texts, edges and keep-outs. */
export function writeExtras(writing: Writing, holder: Holder, part: Part): string[] {
  const { type, transform } = part[raw];
  const { texts = [], edges = [], cutouts = [], keepouts = [] } = type[raw];
  return [
    ...writeApertures(writing, holder, part),
    ...texts.flatMap((each) =>
      writeText(writing, holder, {
        ...each,
        text: textOnPart(each, part),
        layer: layerOnBoard(part, each.layer),
        pose: transformPose(each.pose, transform),
      })
    ),
    ...[...edges, ...cutouts].flatMap((path) =>
      drawStroke(holder, transformPath(path, transform), writing.board.outline.width, '"Edge.Cuts"')
    ),
    // Unlike all else in a footprint, a zone has the board's coordinates.
    ...keepouts.map(({ path, levels }) => ({ path, layers: layersAtLevels(part, levels) }))
      .filter(({ layers }) => layers.length > 0)
      .map(({ path, layers }) =>
        writeKeepout(writing, holder, transformPath(path, transform), layers)
      ),
  ];
}

function writeApertures(writing: Writing, holder: Holder, part: Part): string[] {
  const { trial } = writing;
  plotExtras(trial, part, NO_ATTRIBUTES, false);
  return [...trial.copper, ...OTHER_LAYERS].flatMap((layer) =>
    trial.on(layer).splice(0).filter((graphic) => graphic.kind === "flash").map((flash) =>
      padItem(writing, holder, { form: flashedForm(writing, flash), layers: [layer] })
    )
  );
}
