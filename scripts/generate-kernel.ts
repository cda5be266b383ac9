// Compiles the simplex kernel to WebAssembly and to JavaScript, and writes both as a module that any bundle can hold.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const FOLDER = 'src/engine/front/explorers/lp';
const FLAGS = '-O3 --uncheckedBehavior always --runtime stub --importMemory --noExportMemory --outFile kernel.wasm';

async function compile(...features: string[]): Promise<Buffer> {
  let binary = Buffer.alloc(0);
  const { error } = await asc.main([`${FOLDER}/kernel/index.ts`, ...FLAGS.split(' '), ...features], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = Buffer.from(contents)),
  });
  if (error) throw error;
  return binary;
}

const withSimd = await compile('--enable', 'simd');
const plain = await compile('--disable', 'bulk-memory,nontrapping-f2i,sign-extension');
// What follows its `asmFunc` makes one instance with a memory of its own, and exports that.
const [script] = binaryen.readBinary(plain).emitAsmjs().split('var memasmFunc');

mkdirSync(`${FOLDER}/generated`, { recursive: true });
writeFileSync(
  `${FOLDER}/generated/builds.ts`,
  `// @ts-nocheck Generated from ../kernel/ by scripts/generate-kernel.ts.
export const WEB_ASSEMBLY: string = '${withSimd.toString('base64')}';
export function inJavaScript(imports: { env: { memory: { buffer: ArrayBuffer } } }): object {
${script}
return asmFunc(imports);
}
`,
);
