import assert from "node:assert/strict";
import { test } from "node:test";
import { csv, dialects } from "../../main/resources/META-INF/resources/dashboard/csv.js";

test("has a column for any row's field, and keeps every digit", () => {
  const rows = [
    { id: 'a,"b"', share: { saifi: 1 / 3 } },
    { id: "São João", ties: ["T1"], gain: -1.5e-9 },
  ];
  assert.equal(
    csv(rows, dialects.en),
    '\uFEFF"id","share.saifi","ties","gain"\r\n' +
      '"a,""b""",0.3333333333333333,,\r\n' +
      '"São João",,"[""T1""]",-1.5e-9\r\n',
  );
});

test("in Portuguese, figures have a decimal comma and text keeps its points", () => {
  assert.equal(csv([{ id: "1.5", km: 1.5 }], dialects.pt), '\uFEFF"id";"km"\r\n"1.5";1,5\r\n');
});

test("text cannot become a formula, in a cell or in a heading", () => {
  for (const text of ["=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\t1", "\r1", "＝1"]) {
    assert.equal(csv([{ [text]: text }], dialects.en), `\uFEFF"'${text}"\r\n"'${text}"\r\n`);
  }
});

test("nor where a spreadsheet splits at the other separator", () => {
  assert.equal(
    csv([{ id: "a;=1,-1+A1", list: ["a", "@b", -1.5e-9] }], dialects.en).split("\r\n")[1],
    `"a;'=1,'-1+A1","[""a"",""'@b"",-1.5e-9]"`,
  );
});
