/** Files that the page makes for the user to keep. */
import { html } from "lit";
import { csv } from "./csv.js";
import { text } from "./text.js";

/** @type {(fileName: string, type: string, content: string) => void} */
export function download(fileName, type, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  URL.revokeObjectURL(link.href);
}

/**
 * Downloads a table. The nearest `data-file` around it says whose table it is, in the file's name.
 *
 * @param {string} name
 * @param {() => unknown[] | Promise<unknown[] | undefined>} rows all of them, however few are on
 *   screen; undefined if they could not be read, which the caller reports
 */
export function csvButton(name, rows) {
  /** @param {Event & {target: Element}} event */
  async function save(event) {
    event.stopPropagation();
    const owner = event.target.closest("[data-file]")?.getAttribute("data-file") ?? "gridrisk";
    const all = await rows();
    if (all) download(`${owner}-${name}.csv`, "text/csv", csv(all));
  }
  return html`<button
    class="csv"
    data-table=${name}
    title=${text.csv}
    aria-label=${text.csv}
    @click=${save}
  ></button>`;
}
