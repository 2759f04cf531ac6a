import { grow, MAX_MEMORY_BYTES, memoryUpTo, newMemory, outOfMemory } from "./memory.js";

/** An instance of a WebAssembly module, with the memory that its caller lays out. */
export interface Kernel<Exports> {
  readonly exports: Exports;
  readonly memory: WebAssembly.Memory;
  readonly module: WebAssembly.Module;
}

const compiled = new Map<string, WebAssembly.Module | null>();
let disabled = false;

interface Host {
  readonly Buffer?: { from(text: string, encoding: "base64"): Uint8Array<ArrayBuffer> };
}

/** In a new process the loop takes milliseconds, so Node's own decoder comes first. */
function fromBase64(binary: string): Uint8Array<ArrayBuffer> {
  const decoded = (globalThis as Host).Buffer?.from(binary, "base64");
  if (decoded) return decoded;
  const text = atob(binary);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function compile(binary: string): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(fromBase64(binary));
  } catch {
    // The engine lacks WebAssembly or SIMD, or a content security policy forbids compiling.
    return null;
  }
}

/** Whether kernels may be used. A caller that keeps an instance asks this before each use. */
export function kernelsEnabled(): boolean {
  return !disabled;
}

/** Runs `work` as on an engine without WebAssembly SIMD, so that tests can reach the fallbacks. */
export function withoutKernels<T>(work: () => T): T {
  const before = disabled;
  disabled = true;
  try {
    return work();
  } finally {
    disabled = before;
  }
}

/**
 * A new instance of a generated module, compiled synchronously on first use; null where the engine cannot
 * run it. Kernels have no static data and no allocator, so all of the memory is the caller's.
 */
export function loadKernel<Exports>(binary: string, given?: WebAssembly.Memory): Kernel<Exports> | null {
  if (disabled) return null;
  if (!compiled.has(binary)) compiled.set(binary, compile(binary));
  const module = compiled.get(binary);
  if (!module) return null;
  const memory = given ?? newMemory();
  return memory && instantiate<Exports>(module, memory);
}

function refuseMemory(pages: number): never {
  throw outOfMemory(pages * 2 ** 16);
}

function instantiate<Exports>(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernel<Exports> {
  const { exports } = new WebAssembly.Instance(module, { env: { memory, refuseMemory } });
  return { exports: exports as Exports, memory, module };
}

/**
 * The kernel with a memory of at least `bytes`. A memory that has used up its reserved addresses is copied into a
 * larger one under a new instance, so this suits only a module that keeps no state outside its memory.
 */
export function enlarged<Exports>(kernel: Kernel<Exports>, bytes: number): Kernel<Exports> {
  if (grow(kernel.memory, bytes)) return kernel;
  const { buffer } = kernel.memory;
  // Other threads would go on using a shared memory.
  const movable = buffer instanceof ArrayBuffer && bytes <= MAX_MEMORY_BYTES;
  const memory = movable && memoryUpTo(1.5 * bytes);
  if (!memory || !grow(memory, bytes)) throw outOfMemory(bytes);
  new Uint8Array(memory.buffer).set(new Uint8Array(buffer));
  return instantiate(kernel.module, memory);
}
