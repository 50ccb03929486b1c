import type { Problem } from "../../../base/problem.ts";
import type { Point } from "../../../geometry/transform.ts";
import { byId, element } from "../dom.ts";

const MOST_LISTED = 500;
const SEVERITIES = ["error", "warning", "note"];

/** Shows why the source failed, over the last good picture; or takes that away. */
export function showError(problem: Problem | undefined): void {
  byId("error").hidden = !problem;
  if (!problem) return;
  const { message, line, sourceLine } = problem;
  byId("error-place").textContent = placeOf(problem) || "Error";
  byId("error-message").textContent = message;
  byId("error-line").textContent = sourceLine ? `${line ?? ""} │ ${sourceLine}` : "";
}

/** The list of what reading and checking the board found, the gravest first. */
export class FindingList {
  readonly #goTo: (place: Point) => void;
  #buttons: HTMLButtonElement[] = [];

  constructor(goTo: (place: Point) => void) {
    this.#goTo = goTo;
  }

  show(problems: readonly Problem[], checked: boolean): void {
    const rank = ({ severity }: Problem): number => SEVERITIES.indexOf(severity);
    const listed = problems.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_LISTED);
    const buttons = listed.map((problem) => this.#buttonFor(problem));
    this.#buttons = buttons.filter((_, i) => listed[i].position);
    const rows = buttons.map((button) => element("li", {}, button));
    const hint = (text: string) => rows.push(element("li", { className: "hint" }, text));
    if (!checked) hint("Checking…");
    else if (problems.length === 0) hint("The checks found nothing.");
    if (problems.length > listed.length) {
      hint(`${problems.length - listed.length} more; pegboard check lists them all.`);
    }
    byId("findings").replaceChildren(...rows);
    byId("finding-count").textContent = problems.length > 0 ? String(problems.length) : "";
  }

  /** Goes to the next or the previous finding that has a place. */
  step(by: 1 | -1): void {
    const now = this.#buttons.findIndex(({ ariaCurrent }) => ariaCurrent === "true");
    const next = this.#buttons.at(now < 0 ? Math.min(by, 0) : (now + by) % this.#buttons.length);
    next?.click();
    next?.scrollIntoView({ block: "nearest" });
  }

  #buttonFor(problem: Problem): HTMLButtonElement {
    const { severity, message, position } = problem;
    const title = placeOf(problem);
    const words = [severity, title.replace(/^.*[\\/]/, "")].filter(Boolean).join(" · ");
    const heading = element("small", { title }, words);
    const button = element("button", { className: severity }, heading, message);
    if (!position) button.ariaDisabled = "true";
    else {
      button.onclick = () => {
        for (const each of this.#buttons) each.ariaCurrent = String(each === button);
        this.#goTo(position);
      };
    }
    return button;
  }
}

function placeOf({ file, line }: Problem): string {
  return [file, line].filter((part) => part !== undefined).join(":");
}
