import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CancelledError, factor, nextPrime } from "@cm/bigmod";
import { written } from "@cm/polyz/internal";
import { build } from "tsup";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { differenceFromHilbert } from "./hilbert/internal.js";
import { discriminants, hilbertClassPolynomial } from "./index.js";
import { createThreads } from "./node.js";

const folder = mkdtempSync(join(tmpdir(), "cm-threads-"));
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const threads = createThreads(3, { workerUrl: pathToFileURL(join(folder, "worker.js")) });

beforeAll(async () => {
  const options = { format: "esm", noExternal: [/^@cm/], config: false, silent: true };
  await build({
    ...options,
    entry: { worker: here("worker.ts") },
    outDir: folder,
    tsconfig: here("../tsconfig.json"),
  });
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
});

afterAll(() => {
  threads.close();
  rmSync(folder, { recursive: true });
});

it("gives the same polynomials with workers, which take part", () => {
  for (const D of [-4001115, -1600476, -910539]) {
    const seen = [];
    const onProgress = ({ phase, total }) => phase === "evaluating roots" && seen.push(total);
    expect(hilbertClassPolynomial(D, { threads, onProgress })).toEqual(hilbertClassPolynomial(D));
    // By the last job the workers are surely up, so this thread sees only some of the pieces.
    if (D === -910539) expect(seen.length).toBeLessThan(seen[0]);
  }
});

it("compares while the workers are busy", () => {
  const H = hilbertClassPolynomial(-2127259, { threads });
  expect(differenceFromHilbert(H, -2127259n, { threads })).toBeNull();
  expect(differenceFromHilbert(H.map((c) => written(String(c))).with(9, 0n), -2127259n, { threads })).toBe(9);
  expect(differenceFromHilbert(H.with(7, H[7] + 1n), -2127259n, { threads })).toBe(7);
});

it("factors with workers, which take some of the sieving", () => {
  const primes = [nextPrime(2n ** 70n), nextPrime(3n ** 46n)];
  const [alone, helped] = [undefined, threads].map((threads) => {
    let pieces = 0;
    const onProgress = ({ phase }) => phase === "sieving for relations" && pieces++;
    expect(factor(primes[0] * primes[1], { threads, onProgress }).map(({ prime }) => prime)).toEqual(primes);
    return pieces;
  });
  expect(helped).toBeLessThan(alone);
});

it("lists discriminants with workers, which take some of the ranges", () => {
  const seen = [];
  const onProgress = ({ phase, total }) => phase === "sieving discriminants" && seen.push(total);
  expect(discriminants({ maxClassNumber: 100 }, { threads, onProgress }).discriminants).toHaveLength(66_758);
  expect(seen.length).toBeLessThan(seen[0]);
});

it("starts no more workers than a job can use, and the others for a later job", () => {
  const growing = createThreads(3, { workerUrl: pathToFileURL(join(folder, "worker.js")) });
  growing.enlist(1, 2);
  const H = hilbertClassPolynomial(-910539);
  expect(growing.count).toBe(2);
  expect(growing.withWorkspace((workspace) => workspace !== null)).toBe(true);
  expect(hilbertClassPolynomial(-910539, { threads: growing })).toEqual(H);
  expect(growing.count).toBe(3);
  growing.close();
});

it("asks for at most eight threads for a list, whose tables fill the memory", () => {
  const enlist = vi.fn(() => false);
  discriminants({ maxClassNumber: 1 }, { threads: { enlist } });
  expect(enlist).toHaveBeenCalledWith(expect.any(Number), 8);
});

it("serves again after a cancellation", () => {
  let reports = 0;
  const signal = {
    get aborted() {
      return ++reports > 3;
    },
  };
  expect(() => hilbertClassPolynomial(-6423467, { threads, signal })).toThrow(CancelledError);
  expect(hilbertClassPolynomial(-910539, { threads })).toEqual(hilbertClassPolynomial(-910539));
});

/** Threads whose worker runs `fault` right after it has taken a piece of a task of this kind. */
function faultyThreads(kind, fault) {
  const path = join(folder, `${kind}-${fault.length}.js`);
  const source = `
    import { writeFileSync } from "node:fs";
    import threads from "node:worker_threads";
    import { syncBuiltinESMExports } from "node:module";
    const receive = threads.receiveMessageOnPort;
    threads.receiveMessageOnPort = (port) => {
      const received = receive(port);
      const { task, counters } = received?.message ?? {};
      if (task?.kind === "${kind}" && Atomics.add(counters, 0, 1) < task.pieces) {
        writeFileSync(${JSON.stringify(`${path}.struck`)}, "");
        ${fault};
      }
      return received;
    };
    syncBuiltinESMExports();
    await import("./worker.js");`;
  writeFileSync(path, source);
  const threads = createThreads(2, { workerUrl: pathToFileURL(path) });
  return { threads, hasStruck: () => existsSync(`${path}.struck`) };
}

it.each([
  ["roots", "dies", "process.exit(1)"],
  ["pass", "dies", "process.exit(1)"],
  [
    "pass",
    "fails",
    "port.postMessage({ failed: true }); Atomics.add(counters, 1, 1); Atomics.notify(counters, 1)",
  ],
])("answers when a worker that holds a piece of the %s %s", (kind, _, fault) => {
  const { threads, hasStruck } = faultyThreads(kind, fault);
  const expected = hilbertClassPolynomial(-910539);
  threads.enlist(1);
  for (let tries = 0; tries < 50 && !hasStruck(); tries++) {
    expect(hilbertClassPolynomial(-910539, { threads })).toEqual(expected);
  }
  expect(hasStruck()).toBe(true);
  threads.close();
});

it("refuses a bad count", () => {
  for (const count of [0, 1.5, "2"]) expect(() => createThreads(count)).toThrow(/positive integer/);
  expect(() => createThreads(100_000)).toThrow(/limit/);
});
