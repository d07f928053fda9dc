import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { firstSpoken } from "../../main/resources/META-INF/resources/dashboard/language.js";

const dashboard = new URL("../../main/resources/META-INF/resources/dashboard/", import.meta.url);
const files = readdirSync(dashboard, { recursive: true }).filter((name) =>
  /\btext\.js$/.test(name),
);

/** Each key's path, with what it holds: a string, or a function of so many arguments. */
const shapeOf = (words, path = "") =>
  typeof words === "object"
    ? Object.entries(words).flatMap(([key, inner]) => shapeOf(inner, `${path}.${key}`))
    : [`${path}: ${typeof words === "function" ? words.length : typeof words}`];

test("finds the words of the page and of each kind of model", () => {
  assert.ok(files.includes("text.js") && files.includes("grid/text.js"));
});

for (const file of files) {
  test(`${file} has the same keys in English and Portuguese`, async () => {
    const { en } = await import(new URL(file, dashboard));
    const { pt } = await import(new URL(file.replace(/js$/, "pt.js"), dashboard));
    assert.deepEqual(shapeOf(pt).sort(), shapeOf(en).sort());
  });
}

test("speaks the first language that it can, or else English", () => {
  assert.equal(firstSpoken([null, "es", "PT-br", "en"]), "pt");
  assert.equal(firstSpoken(["en-GB", "pt"]), "en");
  assert.equal(firstSpoken(["constructor", "de"]), "en");
});
