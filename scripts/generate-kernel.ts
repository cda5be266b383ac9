// Compiles the simplex kernel to WebAssembly, and writes it as a module that any bundle can hold.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const FOLDER = 'src/engine/front/explorers/lp';
const FLAGS = '-O3 --uncheckedBehavior always --runtime stub --importMemory --noExportMemory --outFile kernel.wasm';

async function compile(...features: string[]): Promise<string> {
  let binary = '';
  const { error } = await asc.main([`${FOLDER}/kernel/index.ts`, ...FLAGS.split(' '), ...features], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = Buffer.from(contents).toString('base64')),
  });
  if (error) throw error;
  return binary;
}

mkdirSync(`${FOLDER}/generated`, { recursive: true });
writeFileSync(
  `${FOLDER}/generated/binaries.ts`,
  `// Generated from ../kernel/ by scripts/generate-kernel.ts.
export const WITH_SIMD: string = '${await compile('--enable', 'simd')}';
export const WITHOUT_SIMD: string = '${await compile()}';
`,
);
