/** Rows as CSV that a spreadsheet opens as it is. */
import { language } from "./language.js";

/** A spreadsheet set to Portuguese takes a point for a thousands mark, and splits at semicolons. */
export const dialects = {
  en: { separator: ",", decimalMark: "." },
  pt: { separator: ";", decimalMark: "," },
};

/** Without it, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = "\uFEFF";

/** The starts of a formula that OWASP's page on CSV injection lists, with their full-width forms. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/**
 * The same inside a cell, where a spreadsheet that splits at the other separator starts one. A
 * negative figure in a list is none.
 */
const INNER_FORMULA = /([,;\t\r\n]"*)(?=[=+\-@＝＋－＠])(?!-\d[\d.]*(e[+-]?\d+)?([,\]}]|$))/g;

/** @type {(value: unknown, path?: string) => [string, unknown][]} */
const fieldsOf = (value, path) =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.entries(value).flatMap(([key, inner]) =>
        fieldsOf(inner, path ? `${path}.${key}` : key),
      )
    : [[path ?? "value", value]];

/**
 * A column for each field of any row, with nested fields named like `share.saifi`. Figures keep
 * every digit.
 *
 * @type {(rows: unknown[], dialect?: typeof dialects.en) => string}
 */
export function csv(rows, { separator, decimalMark } = dialects[language]) {
  /** @param {unknown} value */
  function cell(value) {
    if (value === null || value === undefined) return "";
    if (typeof value === "number") return String(value).replace(".", decimalMark);
    const words = typeof value === "string" ? value : JSON.stringify(value);
    const inner = words.replace(INNER_FORMULA, "$1'");
    return `"${FORMULA.test(words) ? "'" : ""}${inner.replaceAll('"', '""')}"`;
  }
  const records = rows.map((row) => new Map(fieldsOf(row)));
  /** @type {Set<string>} */
  const names = new Set();
  for (const record of records) for (const name of record.keys()) names.add(name);
  const columns = [...names];
  const lines = [columns, ...records.map((record) => columns.map((name) => record.get(name)))];
  return BYTE_ORDER_MARK + lines.map((line) => `${line.map(cell).join(separator)}\r\n`).join("");
}
