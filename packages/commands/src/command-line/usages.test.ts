import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { flagOf } from "../request.js";
import { commonOptions, usages } from "./usages.js";

const root = fileURLToPath(new URL("../../../..", import.meta.url));
const folders = [
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/src`),
  "apps/cli/src",
];
const files = folders
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => /(?<!\.test|\.fixture|\.generated)\.ts$/.test(file));

/** The flags in the strings and templates of a file. Comments and code are left out. */
function flagsIn(file) {
  const source = readFileSync(join(root, file), "utf8");
  const flags = [];
  const visit = (node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
      flags.push(...(node.text.match(/--[a-z][a-z-]*/g) ?? []));
    ts.forEachChild(node, visit);
  };
  if (/--[a-z]/.test(source)) visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest));
  return flags.map((flag) => ({ file, flag }));
}

test("every flag that a message in any package names exists", () => {
  const fields = [...commonOptions, ...usages().flatMap(({ fields, options }) => [...fields, ...options])];
  const known = ["--help", "--version", "--python", ...fields.map(({ name }) => flagOf(name))];
  const named = files.flatMap(flagsIn);
  expect(named).toContainEqual({ file: expect.stringContaining("elliptic"), flag: "--effort" });
  // One message names a flag of Node's own, and one file sets flags of V8.
  const exists = (flag) => [...known, "--disable-wasm-trap-handler"].includes(flag);
  expect(named.filter(({ file, flag }) => !exists(flag) && !file.endsWith("engine.ts"))).toEqual([]);
});
