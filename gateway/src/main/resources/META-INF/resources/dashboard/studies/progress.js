/** How far a running study has come. One that runs in rounds plans more parts as it goes. */
import { html } from "lit";
import { text } from "./text.js";

/** @param {import("../api.js").Study} study */
export const progress = ({ shardsDone, shardsPlanned }) =>
  html`<span class="progress"
    ><progress
      aria-label=${text.status.running}
      max=${Math.max(1, shardsPlanned)}
      value=${shardsDone}
    ></progress>
    <small>${text.parts(shardsDone, shardsPlanned)}</small></span
  >`;
