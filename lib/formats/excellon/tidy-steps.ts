import type { Step } from "./program.ts";
import type { Report } from "./report.ts";

/** The most holes and segments of slots that a file may come to, with its repeats. */
const MOST_CUTS = 1_000_000;

/** The warning for a position that was likely meant as a cut. */
export const CUTS_NOTHING = "this move cuts nothing, since the tool is up; M15 or G05 is missing";

/** Settles which moves cut, which only what follows can tell, and refuses too many repeats. */
export function tidySteps(steps: readonly Step[], report: Report): Step[] {
  const everPlunges = steps.some(({ action }) => action === "plunge");
  const tidy: Step[] = [];
  let down = false;
  steps.forEach((step, i) => {
    const leadsToPlunge = steps[i + 1]?.action === "plunge";
    if (step.action === "drill" && leadsToPlunge) step.action = "move";
    if (step.action === "plunge") down = true;
    else if (step.action === "lift") {
      if (!down) return;
      down = false;
    } else if (isRouting(step) && !down) {
      if (everPlunges) {
        step.action = "move";
        if (!leadsToPlunge) {
          report.warn(
            CUTS_NOTHING,
            step.line,
          );
        }
      } else {
        report.warn(
          "the file never lowers its tool (M15); G01, G02 and G03 are read as cuts",
          step.line,
        );
        tidy.push({ ...step, action: "plunge", numbers: {} });
        down = true;
      }
    }
    tidy.push(step);
  });
  limitCuts(tidy, report);
  return tidy;
}

function isRouting({ action }: Step): boolean {
  return action === "line" || action === "clockwise" || action === "anticlockwise";
}

function limitCuts(steps: readonly Step[], report: Report): void {
  let [total, start, pattern] = [0, 0, 0];
  for (const step of steps) {
    const { action, count } = step;
    if (action === "start pattern") start = total;
    else if (action === "end pattern") pattern = total - start;
    else if (action === "repeat pattern") total += Math.max(pattern, 1) * count;
    else if (action === "drill again") total += count;
    else if (action === "drill" || action === "circle" || action === "plunge") total++;
    else if (isRouting(step)) total++;
    if (total > MOST_CUTS) {
      const most = MOST_CUTS.toLocaleString("en");
      report.fail(`this makes more than ${most} holes and slots, which is the limit`, step.line);
    }
  }
}
