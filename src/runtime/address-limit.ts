import { existsSync, readFileSync } from 'node:fs';
import { keepKernelInJavaScript } from '../engine/index.js';

const LIMITS = '/proc/self/limits';

/** A memory of WebAssembly reserves 10 GB of addresses. Under `ulimit -v`, as in many batch jobs, those are left to HiGHS. */
export function heedAddressLimit(): void {
  if (existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, 'utf8'))) keepKernelInJavaScript();
}
