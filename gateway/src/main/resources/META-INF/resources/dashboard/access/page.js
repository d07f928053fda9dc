/** The administrator's page. */
import { html } from "lit";
import { notice } from "../widgets.js";
import { refreshAudit } from "./audit.js";
import { may } from "./session.js";
import { text } from "./text.js";
import "./tokens.js";

/** @param {URLSearchParams} choices */
export const accessPage = (choices) =>
  may("admin")
    ? html`<h1>${text.title}</h1>
        <gr-tokens @written=${refreshAudit}></gr-tokens>
        <gr-audit .choices=${choices}></gr-audit>`
    : notice("warning", text.adminsOnly);
