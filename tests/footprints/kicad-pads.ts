// Compares a part type with a KiCad footprint file.
import { padsOf } from "./catalog.ts";

/** Reads copper pads and holes, with Y turned to point up. A custom pad gives its whole box. */
export function kicadPads(text) {
  return text.split(/\(pad\s/).slice(1).map((pad) => pad.split("(fp_")[0]).filter((pad) =>
    /\(layers[^)]*\.Cu/.test(pad)
  ).map(
    (pad) => {
      const numbers = (key) => pad.match(`\\(${key} ([^)]*)\\)`)?.[1].split(" ").map(Number) ?? [0];
      const [x, y, angle = 0] = numbers("at");
      const [width, height] = angle % 180 === 0 ? numbers("size") : numbers("size").reverse();
      const corners = [...pad.matchAll(/\(xy (\S+) ([^)]+)\)/g)].map((xy) => [+xy[1], +xy[2]]);
      const xs = [-width / 2, width / 2, ...corners.map((xy) => xy[0])];
      const ys = [-height / 2, height / 2, ...corners.map((xy) => xy[1])];
      return {
        name: pad.match(/^"?([^"\s]*)/)[1],
        x: x + middle(xs),
        y: -y - middle(ys),
        width: Math.max(...xs) - Math.min(...xs),
        height: Math.max(...ys) - Math.min(...ys),
        hole: numbers("drill")[0],
      };
    },
  );
}

function middle(values) {
  return (Math.min(...values) + Math.max(...values)) / 2;
}

/** Gives both lists of pin names, and the largest differences in mm between pads of one name. */
export function compare(type, text) {
  let theirs = largestOfEachName(kicadPads(text));
  // KiCad puts the origin of a through-hole part on pin 1.
  if (theirs.every((pad) => pad.hole > 0)) {
    const [dx, dy] = ["x", "y"].map((axis) => middle(theirs.map((pad) => pad[axis])));
    theirs = theirs.map((pad) => ({ ...pad, x: pad.x - dx, y: pad.y - dy }));
  }
  const ours = largestOfEachName(padsOf(type));
  const largest = (...keys) =>
    +Math.max(...ours.flatMap((pad, i) => keys.map((key) => Math.abs(pad[key] - theirs[i]?.[key]))))
      .toFixed(4);
  return {
    names: [ours, theirs].map((pads) => pads.map((pad) => pad.name)),
    center: largest("x", "y"),
    size: largest("width", "height"),
    hole: largest("hole"),
  };
}

// Vias in a pad share its name, and are each library's own choice.
function largestOfEachName(pads) {
  const byArea = pads.toSorted((a, b) => a.width * a.height - b.width * b.height);
  return [...new Map(byArea.map((pad) => [pad.name, pad])).values()]
    .sort((a, b) => a.name < b.name ? -1 : 1);
}
