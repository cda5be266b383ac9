import { inJavaScript, WEB_ASSEMBLY } from './generated/builds.js';

/** What `kernel/index.ts` exports. */
export interface Kernel {
  locate(spacing: number): void;
  open(rowCount: number, columnCount: number, objective: number): void;
  rowCountOf(): number;
  columnCountOf(): number;
  objectiveOf(): number;
  followBounds(): void;
  restrict(variableCount: number, mostCost: number): void;
  addRow(): void;
  addTerm(place: number, coefficient: number): void;
  step(cutoff: number): number;
  blockedRowOf(): number;
  blockedSideOf(): number;
}

const PAGE_BYTES = 2 ** 16;

let triesWebAssembly = true;

/** Holds for this thread from now on. */
export function keepKernelInJavaScript(): void {
  triesWebAssembly = false;
}

export function instantiateKernel(bytes: number): { kernel: Kernel; buffer: ArrayBuffer } {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  if (triesWebAssembly) {
    try {
      const memory = new WebAssembly.Memory({ initial: pages });
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(decode(WEB_ASSEMBLY)), { env: { memory } });
      return { kernel: exports as object as Kernel, buffer: memory.buffer };
    } catch {
      // As on a processor without SIMD.
      keepKernelInJavaScript();
    }
  }
  const buffer = new ArrayBuffer(pages * PAGE_BYTES);
  return { kernel: inJavaScript({ env: { memory: { buffer } } }) as Kernel, buffer };
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
