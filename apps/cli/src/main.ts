import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CmError } from "@cm/bigmod";
import type { Runners, Usage } from "@cm/commands/internal";
import {
  type Flags,
  failureOf,
  flagOf,
  hasFlag,
  type Invocation,
  parseArguments,
} from "@cm/commands/internal";
import { version } from "../package.json";
import type { Mode } from "./stream/modes.js";
import { isTerminal } from "./terminal/descriptors.js";
import { helpText } from "./terminal/help.js";
import { readText, STANDARD_INPUT } from "./terminal/read.js";
import { readSettings } from "./terminal/settings.js";
import { answerOne } from "./terminal/single.js";
import { exitStatus } from "./terminal/status.js";
import { print, UnwritableError } from "./terminal/write.js";

/** What a bundle can answer. It is passed in, so that the code of the rest stays out of a small bundle. */
interface Abilities {
  readonly runners: Runners;
  readonly streams?: () => Promise<typeof import("./stream/stream.js")>;
}

/** The fields, with each `@PATH` replaced by the text of that file. */
function expandFiles(fields: Flags): Flags {
  const expand = (value: Flags[string]) =>
    typeof value === "string" && value.startsWith("@") ? readText(value.slice(1)) : value;
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, expand(value)]));
}

/** The main argument, if it comes from `--file` or from standard input. */
function readArgument(usage: Usage, fields: Flags, { file }: Flags): Flags {
  const field = usage.fields.find((field) => field.positional);
  if (field === undefined) return {};
  const value = fields[field.name];
  if (typeof file === "string") {
    refuseBeside("file", fields, [field.name]);
    return { [field.name]: readText(file) };
  }
  const piped = value === STANDARD_INPUT || (value === undefined && field.name === "polynomial");
  return piped ? { [field.name]: readText(STANDARD_INPUT) } : {};
}

/** A value that cannot be read, but that names a file, was most likely meant as that file. */
function withFileAdvice(error: unknown, fields: Flags): unknown {
  if (!(error instanceof CmError) || error.code !== "syntax" || error.message.includes("--file"))
    return error;
  const path = Object.values(fields).find((value) => typeof value === "string" && existsSync(value));
  return path
    ? new CmError("syntax", `${error.message} To read the file of that name, write @${path}.`)
    : error;
}

function refuseBeside(option: string, fields: Flags, names: readonly string[]): void {
  const name = names.find((name) => fields[name] !== undefined);
  if (name !== undefined) {
    throw new CmError("usage", `Give either ${flagOf(option)} or "${name}", not both.`);
  }
}

function streamKind({ name }: Usage, { lines, ecnf }: Flags): Mode["kind"] | null {
  if (name === "batch") return "batch";
  if (ecnf !== undefined) return "ecnf";
  return lines ? (name === "endo" ? "curves" : "polynomials") : null;
}

async function run(
  { usage, fields, options }: Extract<Invocation, { kind: "run" }>,
  { runners, streams }: Abilities,
): Promise<number> {
  const settings = readSettings(options);
  const kind = streamKind(usage, options);
  if (kind === null) {
    const request = { command: usage.name, ...expandFiles(fields), ...readArgument(usage, fields, options) };
    try {
      answerOne(request, settings, runners);
    } catch (error) {
      throw withFileAdvice(error, fields);
    }
    return 0;
  }
  // In a stream the argument can only name the file.
  const name = usage.fields.find((field) => field.positional)?.name ?? "";
  const { [name]: argument, ...others } = fields;
  if (options.ecnf !== undefined)
    refuseBeside("ecnf", { ...fields, file: options.file }, [name, "file", "prime"]);
  if (options.file !== undefined) refuseBeside("file", fields, [name]);
  const shared = kind === "batch" ? { seed: options.seed } : expandFiles(others);
  const path = String(options.ecnf ?? options.file ?? argument ?? STANDARD_INPUT);
  if (!streams) throw new Error("A stream was given to a small program.");
  const { answerStream } = await streams();
  return answerStream(path, { kind, shared, json: settings.json || kind === "batch" }, settings);
}

function showHelp(usage: Usage | undefined, descriptor: 1 | 2): void {
  const columns = isTerminal(1) ? process.stdout.columns : 0;
  print(descriptor, helpText(usage, Math.min(columns || 100, 120)));
}

/** Runs the command line, and returns the exit status. */
export async function runCommandLine(words: readonly string[], abilities: Abilities): Promise<number> {
  try {
    if (words.length === 0) {
      showHelp(undefined, 2);
      return 2;
    }
    const invocation = parseArguments(words);
    if (invocation.kind === "run") return await run(invocation, abilities);
    if (invocation.kind === "help") showHelp(invocation.usage, 1);
    else if (invocation.kind === "python")
      print(1, `${fileURLToPath(new URL("../python", import.meta.url))}\n`);
    else print(1, `${version}\n`);
    return 0;
  } catch (thrown) {
    const error = failureOf(thrown);
    const json = hasFlag(words, "--json") && !(thrown instanceof UnwritableError);
    if (json) print(1, `${JSON.stringify({ error })}\n`);
    else print(2, `cm: ${error.message}\n`);
    return exitStatus(error);
  }
}
