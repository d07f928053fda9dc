/** What can be changed on an element of a substation. */
import { html, nothing } from "lit";
import { choose } from "../route.js";
import { text as station } from "../substation/text.js";
import { isDevice } from "../substation/types.js";
import { freeId, remove, upsert } from "./changes.js";
import { action, elementMenu, figures, form, menu, tick } from "./controls.js";
import { text } from "./text.js";

/** @import { Element, Substation } from "../substation/types.js" */
/** @import { Edit, Figure } from "./controls.js" */

/** @type {Figure[]} */
const RATES = [
  { name: "activeFailuresPerYear" },
  { name: "switchingHours" },
  { name: "passiveFailuresPerYear" },
  { name: "repairHours" },
  { name: "maintenancePerYear" },
  { name: "maintenanceHours" },
];

/** @param {Element} element */
const titleOf = ({ type, id, name }) =>
  `${station.types[type]} ${id}${name && !name.endsWith(id) ? ` · ${name}` : ""}`;

/** @param {URLSearchParams} choices */
const chosenIn = (choices) =>
  choices.get("element") ?? /^terminal\.(.*)/.exec(choices.get("of") ?? "")?.[1] ?? "";

/** @type {import("./controls.js").Editor} */
export const substation = {
  hint: text.hints.diagram,
  picker: (/** @type {Substation} */ { elements }, choices) =>
    elementMenu(
      elements.map((element) => [element.id, titleOf(element)]),
      chosenIn(choices),
      (element) => choose({ element, contingency: undefined }),
    ),
  chosen: chosenIn,
  controls(/** @type {Substation} */ model, chosen, edit) {
    const element = model.elements.find(({ id }) => id === chosen);
    if (!element) return undefined;
    const { normallyOpen } = element;
    const operate = () =>
      edit(upsert("elements", { ...element, normallyOpen: !normallyOpen || undefined }));
    return html`<h3>${titleOf(element)}${normallyOpen ? ` · ${station.normallyOpen}` : ""}</h3>
      ${isDevice(element) ? html`<div class="actions">${action("operate", normallyOpen ? text.device.close : text.device.open, operate)}</div>` : nothing}
      ${rates(model, element, edit)} ${insertion(model, element, edit)}`;
  },
};

/**
 * A failure model that others share is copied, unless the change is meant for them all.
 *
 * @type {(model: Substation, element: Element, edit: Edit) => unknown}
 */
function rates({ elements, failureModels = [] }, element, edit) {
  const own = failureModels.find(({ id }) => id === element.failureModel);
  const users = own ? elements.filter(({ failureModel }) => failureModel === own.id).length : 0;
  const shown = own ?? { id: "" };
  return figures(
    shown,
    RATES,
    (row, entered) => {
      if (JSON.stringify(row) === JSON.stringify(shown)) return edit();
      if (users === 1 || entered.has("all")) return edit(upsert("failureModels", row));
      const id = freeId(`${element.type}-${element.id}`, failureModels);
      edit(
        upsert("failureModels", { ...row, id, name: undefined }),
        upsert("elements", { ...element, failureModel: id }),
      );
    },
    own && users > 1 ? tick("all", text.forAll(users, own.id)) : nothing,
  );
}

/**
 * A new device goes in series, in place of one of the element's connections.
 *
 * @type {(model: Substation, element: Element, edit: Edit) => unknown}
 */
function insertion({ elements, connections, failureModels = [] }, element, edit) {
  const sides = connections.filter(({ from, to }) => from === element.id || to === element.id);
  if (sides.length === 0) return nothing;
  const neighbours = sides.map(({ id, from, to }) => {
    const other = elements.find(({ id }) => id === (from === element.id ? to : from));
    return [id, other ? titleOf(other) : id];
  });
  /** @type {("breaker" | "disconnector")[]} */
  const types = ["breaker", "disconnector"];
  // Each type is offered with the failure models that it has here, so that none is perfect by oversight.
  const makes = types.flatMap((type) => {
    const used = failureModels.filter(({ id }) =>
      elements.some((one) => one.type === type && one.failureModel === id),
    );
    return [...used.map(({ id }) => id), undefined].map((failureModel) => ({ type, failureModel }));
  });
  /** @param {FormData} entered */
  function add(entered) {
    const make = makes[Number(entered.get("make"))];
    const side = sides.find(({ id }) => id === entered.get("side")) ?? sides[0];
    const id = freeId(`new-${make.type}`, elements);
    edit(
      upsert("elements", { id, ...make }),
      remove("connections", side),
      upsert("connections", { id: freeId(`${id}-from`, connections), from: side.from, to: id }),
      upsert("connections", { id: freeId(`${id}-to`, connections), from: id, to: side.to }),
    );
  }
  const labels = makes.map(({ type, failureModel }, i) => [
    `${i}`,
    `${station.types[type]}: ${failureModel ?? text.neverFails}`,
  ]);
  const fields = [
    menu("make", text.device.type, labels),
    menu("side", text.device.towards, neighbours),
  ];
  return html`<h3>${text.device.new}</h3>
    ${form("add", text.device.add, fields, add)}`;
}
