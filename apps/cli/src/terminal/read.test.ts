import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../test/cm.js";
import { readText, terminalHint } from "./read.js";

test("the hint names the key that ends input on each system", () => {
  expect(terminalHint("win32")).toMatch(/End with Ctrl-Z and Enter/);
  expect(terminalHint("darwin")).toMatch(/End with Ctrl-D/);
});

test("the text of a long file lasts while the next is read, in each encoding", () => {
  const texts = [
    [`x - ${"1".repeat(1_200_000)}`, "latin1"],
    [`${"2".repeat(1_300_000)} − x`, "utf8"],
    [`x - ${"3".repeat(700_000)}`, "utf16le"],
  ];
  const path = join(folder, "long text");
  const read = texts.map(([text, encoding]) => {
    writeFileSync(path, text, encoding);
    return readText(path);
  });
  expect(read.map((text, i) => text === texts[i][0])).toEqual([true, true, true]);
});
