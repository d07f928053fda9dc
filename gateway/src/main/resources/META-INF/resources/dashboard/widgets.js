/** Small parts that several views share. */
import { LitElement, html, nothing } from "lit";
import { text } from "./text.js";

/** @import { TemplateResult } from "lit" */

/** An element without a shadow root, so that the page's style sheets and its search apply to it. */
export class PageElement extends LitElement {
  /** @override */
  createRenderRoot() {
    return this;
  }
}

/** @param {keyof typeof text.status} status */
export const statusBadge = (status) =>
  html`<span class="badge ${status}" data-status=${status}>${text.status[status]}</span>`;

/** @param {number} breaches */
export const breachBadge = (breaches) =>
  html`<span class="badge breached">${text.limit.count(breaches)}</span>`;

/** @type {(tone: "info" | "warning" | "error", content: unknown) => TemplateResult} */
export const notice = (tone, content) =>
  html`<div class="notice ${tone}" role=${tone === "error" ? "alert" : "status"}>${content}</div>`;

/** @param {unknown} words */
export const waiting = (words) =>
  html`<p class="placeholder" role="status"><span class="spinner"></span>${words}</p>`;

/** @param {number} fraction */
export const bar = (fraction) =>
  html`<svg class="bar" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
    <rect width=${Math.max(0, Math.min(1, fraction))} height="1"></rect>
  </svg>`;

/**
 * A row of buttons of which one is pressed.
 *
 * @type {(labels: Record<string, string>, chosen: string, onChoose: (key: string) => void, disabled?: boolean) => TemplateResult}
 */
export const switcher = (labels, chosen, onChoose, disabled = false) =>
  html`<div class="switcher" role="group">
    ${Object.entries(labels).map(
      ([key, label]) =>
        html`<button
          value=${key}
          aria-pressed=${key === chosen}
          ?disabled=${disabled}
          @click=${() => onChoose(key)}
        >
          ${label}
        </button>`,
    )}
  </div>`;

/**
 * A table's head. Figures are set flush right.
 *
 * @type {(words: string[], figures?: string[]) => TemplateResult}
 */
export const head = (words, figures = []) =>
  html`<thead>
    <tr>
      ${words.map((label) => html`<th scope="col">${label}</th>`)}
      ${figures.map((label) => html`<th scope="col" class="figure">${label}</th>`)}
    </tr>
  </thead>`;

/** @type {(label: string, value: string, note: string) => TemplateResult} */
export const tile = (label, value, note) =>
  html`<div>
    <dt>${label}</dt>
    <dd><span>${value}</span> <small>${note}</small></dd>
  </div>`;

/** @type {(title: string, items: string[]) => unknown} */
export const warnings = (title, items) =>
  items.length === 0
    ? nothing
    : notice(
        "warning",
        html`<strong>${title}</strong>
          <ul>
            ${items.map((item) => html`<li>${item}</li>`)}
          </ul>`,
      );

/**
 * The arrow keys walk through a table's choosable rows, and Escape clears the choice.
 *
 * @type {(clear: () => void) => (event: KeyboardEvent & {target: Element}) => void}
 */
export const stepThroughRows = (clear) => (event) => {
  if (event.key === "Escape") clear();
  if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
  const row = event.target.closest("tr.choosable");
  if (!row) return;
  event.preventDefault();
  const next = event.key === "ArrowDown" ? row.nextElementSibling : row.previousElementSibling;
  const button = next?.querySelector("button");
  button?.focus();
  if (button?.ariaPressed === "false") button.click();
};
