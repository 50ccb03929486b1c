// Checks run on a thread of their own, so that the next picture never waits for them.
import type { Stack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import type { CheckFinding, PointMm } from "../../check/check-report.ts";
import { runCheck } from "../../fab/check/run-check.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Checked, Report } from "./checker.ts";
import { netlistNames } from "./netlist-names.ts";

const scope = globalThis as unknown as Pick<MessagePort, "onmessage" | "postMessage">;
const tell = (report: Report): void => scope.postMessage(report);

scope.onmessage = async ({ data: stack }: MessageEvent<Stack>) => {
  try {
    const names = await netlistNames(stack);
    if (names) tell({ names });
    tell(await check(stack));
  } catch (error) {
    const cause = error instanceof PegboardError ? error.message : String(error);
    const message = `the board could not be checked: ${cause}`;
    tell({ findings: [{ severity: "error", message }], airwires: [] });
  }
};

async function check(stack: Stack): Promise<Checked> {
  const { findings, problems } = await runCheck(stack, {});
  return {
    findings: [...findings.filter(({ waived }) => waived === undefined).map(inNm), ...problems],
    airwires: findings.map(inNm).flatMap(({ rule, ends, signals = [] }) =>
      rule === "open" && ends ? [{ signal: signals[0] ?? "", ends }] : []
    ),
  };
}

function inNm(finding: CheckFinding): Checked["findings"][number] {
  const { rule, severity, message, layer, parts, signals, file, line, positionMm, endsMm } =
    finding;
  const point = ([x, y]: PointMm): Point => ({ x: roundNm(x * MM), y: roundNm(y * MM) });
  const position = positionMm && point(positionMm);
  const ends = endsMm && [point(endsMm[0]), point(endsMm[1])] as const;
  return { rule, severity, message, layer, parts, signals, file, line, position, ends };
}
