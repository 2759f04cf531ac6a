import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { defineConfig, type Options } from "tsup";
import { PROGRAMS } from "./src/launch/choose.js";

/** The bundler escapes strings, but leaves regular expressions as they are. The launcher reads only ASCII. */
const inAscii = (code: string) =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Old files go only after the new ones are written, so there is a working command throughout a build. */
const finishFolder: NonNullable<Options["plugins"]>[number] = {
  name: "finish-folder",
  buildEnd({ writtenFiles }) {
    const inFolder = (name: string) => join(this.options.outDir, name);
    writeFileSync(inFolder("package.json"), '{ "type": "commonjs" }\n');
    for (const path of PROGRAMS.map((name) => inFolder(`${name}.js`)))
      writeFileSync(
        path,
        `(function (module, require, __filename) {${inAscii(readFileSync(path, "utf8"))}\n})`,
      );
    const kept = new Set(["package.json", ...writtenFiles.map((file) => basename(file.name))]);
    for (const name of readdirSync(this.options.outDir)) if (!kept.has(name)) rmSync(inFolder(name));
    execFileSync(process.execPath, [inFolder("warm-up.js")], { stdio: ["ignore", "ignore", "inherit"] });
    rmSync(inFolder("warm-up.js"));
  },
};

/**
 * The command stands alone: the libraries are bundled from their source. Each program is one CommonJS file
 * because only such a script can start from saved bytecode (see src/launch/load.ts). Its dynamic imports
 * still put off the running of each module until it is needed.
 */
export default defineConfig({
  entry: {
    cm: "src/launch/cm.ts",
    "line-worker": "src/launch/line-worker.ts",
    "warm-up": "src/launch/warm-up.ts",
    ...Object.fromEntries(PROGRAMS.map((name) => [name, `src/${name}.ts`])),
    worker: "../../packages/classpoly/src/worker.ts",
  },
  format: "cjs",
  outExtension: () => ({ js: ".js" }),
  target: "node20",
  minify: true,
  removeNodeProtocol: false,
  define: { "import.meta.url": "importMetaUrl" },
  banner: { js: '"use strict";const importMetaUrl=require("node:url").pathToFileURL(__filename).href;' },
  plugins: [finishFolder],
});
