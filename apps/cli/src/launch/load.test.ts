import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../test/cm.js";

function copyOfBuild(name: string) {
  const copy = join(folder, name);
  cpSync(join(folder, "dist"), copy, { recursive: true });
  const run = () =>
    execFileSync(process.execPath, [join(copy, "cm.js"), "identify", "x"], { encoding: "utf8" });
  return { source: join(copy, "polynomial-program.js"), cache: join(copy, "polynomial-program.cache"), run };
}

test("the command runs with a cache that is cut short or missing, from a path with odd characters", () => {
  const { cache, run } = copyOfBuild("a #1 é%");
  truncateSync(cache, readFileSync(cache).length - 100);
  expect(run()).toMatch(/^Yes: /);
  rmSync(cache);
  expect(run()).toMatch(/^Yes: /);
});

test("bytecode of another program of the same length is not used", () => {
  const { source, run } = copyOfBuild("changed");
  writeFileSync(source, readFileSync(source, "utf8").replaceAll("Yes: this is ", "Aye: this is "));
  expect(run()).toMatch(/^Aye: /);
});
