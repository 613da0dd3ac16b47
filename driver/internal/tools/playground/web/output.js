// The panel under the editor: how the run went, or why there was none.

import { byId, element } from "../../explore/page/dom.js";

/** @import { Outcome } from "./answers.js" */

/**
 * Leaves what the panel has, as out of date.
 * @param {string} activity
 */
export function showWaiting(activity) {
  byId("run").dataset.state = "waiting";
  byId("verdict").textContent = activity;
}

/** @param {Outcome} outcome */
export function showOutcome({ output, problem, status, pass, counts }) {
  byId("run").dataset.state = problem ? "failed" : "ended";
  byId("verdict").textContent = problem ? problem.split("\n")[0] : `exit status ${status}`;
  byId("gist").textContent = problem ? "" : output.slice(0, 200).trim().replaceAll("\n", " ⏎ ");
  byId("problem").textContent = problem;
  byId("stdout").textContent = output;
  byId("counts").replaceChildren(...(counts ?? []).map(([name, count]) => element("li", "", name + " ", element("b", "", count))));
  byId("counts").title = `The counts of --stats, after ${pass}`;
}

/** @param {string} problem */
export function showProblem(problem) {
  showOutcome({ output: "", problem, status: 0, pass: "", counts: null });
}
