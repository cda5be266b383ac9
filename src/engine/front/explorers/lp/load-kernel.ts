import { WITH_SIMD, WITHOUT_SIMD } from './generated/binaries.js';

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

export function instantiateKernel(memory: WebAssembly.Memory): Kernel {
  const withSimd = decode(WITH_SIMD);
  const compiled = new WebAssembly.Module(WebAssembly.validate(withSimd) ? withSimd : decode(WITHOUT_SIMD));
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as object as Kernel;
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
