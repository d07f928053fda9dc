/** What each rule costs, by customer set, and the sections that cause the chosen payment. */
import { html, nothing } from "lit";
import { csvButton } from "../../download.js";
import { chance, money, standardError } from "../../format.js";
import { choose, currentRoute, modelLink } from "../../route.js";
import { bar, head, stepThroughRows } from "../../widgets.js";
import { keyOf } from "../types.js";
import { CHARGED, chosenAmong, paymentsOf } from "./selection.js";
import { text } from "./text.js";

/** @import { Shown } from "../../kinds.js" */
/** @import { Distribution } from "../types.js" */
/** @import { Selection } from "./selection.js" */
/** @import { Payment, RiskResult } from "./types.js" */

const words = text.money;

/** @type {(result: RiskResult, selection: Selection, studied: Shown | undefined) => unknown} */
export function moneyTables(result, selection, studied) {
  const { payments } = result;
  if (payments.length === 0) return html`<p class="card placeholder">${words.none}</p>`;
  const chosen = chosenAmong(paymentsOf(result, selection), selection);
  const records = () =>
    payments.map(
      ({ rule, set, mean, standardError, probability, percentile95, worst5PercentMean }) => ({
        rule,
        set,
        mean,
        standardError,
        probability,
        percentile95,
        worst5PercentMean,
      }),
    );
  return html`<div class="money">
    <section class="card groups payments">
      <h2>${words.title}${csvButton("payments", records)}</h2>
      <p class="note">${words.note}</p>
      <div class="scroll" @keydown=${stepThroughRows(() => choose({ rule: undefined }))}>
        <table>
          ${head([words.rule, text.columns.set], [text.columns.mean, words.probability, "P95", text.columns.worst5PercentMean])}
          <tbody>
            ${payments.map((payment) => row(payment, payment === chosen))}
          </tbody>
        </table>
      </div>
    </section>
    ${chosen ? causes(chosen, result, studied) : nothing}
  </div>`;
}

/** @type {(payment: Payment, pressed: boolean) => unknown} */
function row(
  { rule, set, mean, standardError: error, probability, percentile95, worst5PercentMean },
  pressed,
) {
  const pick = () => choose({ rule, set: set ?? undefined, load: undefined, index: CHARGED[rule] });
  return html`<tr class="choosable" data-rule=${rule} data-set=${set ?? ""} @click=${pick}>
    <th scope="row"><button class="link" aria-pressed=${pressed}>${text.rules[rule]}</button></th>
    <td>${set ?? text.whole}</td>
    <td class="figure"><b>${money(mean)}</b> <small>${standardError(error)}</small></td>
    ${[chance(probability), money(percentile95), money(worst5PercentMean)].map((shown) => html`<td class="figure">${shown}</td>`)}
  </tr>`;
}

/** @type {(payment: Payment, result: RiskResult, studied: Shown | undefined) => unknown} */
function causes({ rule, set, sections }, { modelId }, studied) {
  const model = /** @type {Distribution | undefined} */ (studied?.model);
  const sources = new Set(model?.sources.map(({ id }) => id));
  /** @param {string} id */
  const link = (id) =>
    modelLink(modelId, {
      version: currentRoute().choices.get("version") ?? undefined,
      on: keyOf(sources.has(id) ? "source" : "section", id),
    });
  return html`<section class="card groups payment-causes">
    <h2>${words.causes}${csvButton(`${rule}-causes`, () => sections)}</h2>
    <p class="note">
      <b>${text.rules[rule]}, ${set ? text.ofSet(set) : text.whole}.</b>
      ${sections.length > 0 ? words.causesNote : words.noCauses}
    </p>
    <div class="scroll" ?hidden=${sections.length === 0}>
      <table>
        ${head([words.section], [text.columns.mean])}
        <tbody>
          ${sections.map(
            ({ id, mean }) =>
              html`<tr>
                <th scope="row">${model ? html`<a href=${link(id)}>${id}</a>` : id}</th>
                <td class="figure">${money(mean)} ${bar(mean / sections[0].mean)}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
}
