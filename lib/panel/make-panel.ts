import { copperCount, copperLayers, type Stack } from "../artwork/stack.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { listNames } from "../base/suggest.ts";
import { loadPolygonKit } from "../geometry/polygon-kit.ts";
import { assemble } from "./assemble/assemble.ts";
import { makeDesign } from "./design/make-design.ts";
import { checkClashes } from "./layout/clashes.ts";
import { layOut, moveLayout } from "./layout/lay-out.ts";
import { checkOrders, type Order } from "./layout/orders.ts";
import { type PanelOptions, panelSettings } from "./options.ts";
import { furnish } from "./rails/furnish.ts";
import { makeSubstrate } from "./substrate/make-substrate.ts";
import { defaultGap, frameMargins } from "./substrate/options.ts";

/** Runs the stages: designs, layout, substrate, rails, assembly. */
export async function makePanel(given: readonly Order[], options: PanelOptions): Promise<Stack> {
  const settings = panelSettings(options);
  const orders = checkOrders(given, settings.layout);
  const stacks = [...new Set(orders.map(({ stack }) => stack))];
  refuseUnequalCopper(stacks);
  const kit = await loadPolygonKit();
  const designs = new Map(stacks.map((stack) => [stack, makeDesign(kit, stack)]));

  let layout = layOut(orders, designs, settings.layout, {
    gap: defaultGap(settings.substrate),
    margins: frameMargins(settings.substrate),
    scored: settings.substrate.cuts.type === "vcuts",
  });
  const clashes = checkClashes(kit, layout.copies);
  let substrate = await makeSubstrate(layout, settings.substrate);
  if (substrate.box.x0 !== 0 || substrate.box.y0 !== 0) {
    // A side with no frame does not reach out to the size that was asked for.
    layout = moveLayout(layout, -substrate.box.x0, -substrate.box.y0);
    substrate = await makeSubstrate(layout, settings.substrate);
  }
  refuseErrors(substrate.problems);
  const furniture = await furnish(substrate, layout, settings.rails);
  refuseErrors(furniture.problems);

  const problems = [
    ...[...designs.values()].flatMap(({ stack }) => stack.problems),
    ...clashes,
    ...substrate.problems,
    ...furniture.problems,
  ];
  const name = settings.name ?? (stacks.length === 1 ? `${stacks[0].name}-panel` : "panel");
  return assemble(kit, name, { copies: layout.copies, substrate, furniture, problems });
}

function refuseUnequalCopper(stacks: readonly Stack[]): void {
  const other = stacks.find((stack) => copperCount(stack) !== copperCount(stacks[0]));
  if (!other) return;
  const [a, b] = [stacks[0], other].map((stack) => {
    const names = listNames(copperLayers(stack).map(({ name }) => name), "and", 4);
    return `${stack.name} has ${names ? `${copperCount(stack)} (${names})` : "none"}`;
  });
  throw new PegboardError(
    `the boards of a panel need the same number of copper layers, but ${a} and ${b}; ` +
      "make a panel for each, or if a layer was taken for something else, correct it with --role",
  );
}

function refuseErrors(problems: readonly Problem[]): void {
  const [first, ...others] = problems.filter(({ severity }) => severity === "error");
  if (!first) return;
  const more = others.length > 0 ? ` (the first of ${others.length + 1} faults)` : "";
  throw new PegboardError(first.message + more, first);
}
