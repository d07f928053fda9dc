import assert from "node:assert/strict";
import { test } from "node:test";
import { newest, statusOf } from "../../main/resources/META-INF/resources/dashboard/catalog.js";

const entry = (version, indicesVersion, minute = version) => ({
  id: "a",
  version,
  updatedAt: `2026-01-01T00:0${minute}:00Z`,
  indices: indicesVersion ? { version: indicesVersion, headline: {} } : null,
});

test("never steps back to an older model or older indices", () => {
  assert.deepEqual(newest(entry(3, 3), entry(2, 2)), entry(3, 3));
  assert.deepEqual(newest(entry(3, 3), entry(4, 2)), entry(4, 3));
  assert.deepEqual(newest(entry(3, 3), entry(3, null)), entry(3, 3));
  assert.deepEqual(newest(entry(3, 2), entry(3, 3)), entry(3, 3));
});

test("follows a model that was deleted and stored again unseen", () => {
  assert.deepEqual(newest(entry(3, 3), entry(1, null, 9)), entry(1, null, 9));
});

test("only a study of the newest version gives the status", () => {
  const failed = (version) => ({ study: { version, status: "failed" } });
  assert.equal(statusOf(entry(2, 2)), "current");
  assert.equal(statusOf(entry(2, 1)), "computing");
  assert.equal(statusOf({ ...entry(2, 1), ...failed(2) }), "failed");
  assert.equal(statusOf({ ...entry(2, null), ...failed(1) }), "computing");
});
