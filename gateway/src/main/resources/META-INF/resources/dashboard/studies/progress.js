/**
 * How far a running study has come. One that runs in rounds plans more parts as it goes, so a search
 * counts its evaluations instead.
 */
import { html } from "lit";
import { text } from "./text.js";

/** @param {import("../api.js").Study} study */
export function progress({ shardsDone, shardsPlanned, convergence }) {
  const { evaluations, maxEvaluations } = convergence?.at(-1) ?? {};
  const [done, planned, words] = maxEvaluations
    ? [evaluations, maxEvaluations, text.evaluations]
    : [shardsDone, shardsPlanned, text.parts];
  return html`<span class="progress"
    ><progress
      aria-label=${text.status.running}
      max=${Math.max(1, planned)}
      value=${done}
    ></progress>
    <small>${words(done, planned)}</small></span
  >`;
}
