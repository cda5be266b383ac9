// Packs the built extension as a .vsix: moip.vsix, or the file that the argument names.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';

const BUNDLES = [
  'extension.js',
  'server.js',
  'worker.js',
  'search-worker.js',
  'dashboard.js',
  'dashboard.css',
  'page-worker.js',
];
const CONTENTS = [
  ...BUNDLES.map((bundle) => `dist/${bundle}`),
  'dist/highs.js',
  'dist/highs.wasm',
  'dist/workbook.js',
  'dist/THIRD-PARTY-NOTICES.txt',
  'examples',
  'media',
  'syntaxes',
  'language-configuration.json',
  'LICENSE',
];
/** The parts of package.json that describe the npm package. Everything they name is bundled or left out. */
const NPM_FIELDS = ['bin', 'exports', 'types', 'files', 'scripts', 'dependencies', 'devDependencies'];

/** One package.json serves npm and VS Code, whose lists of files differ, so the extension is laid out apart. */
async function packageExtension(packagePath: string): Promise<void> {
  const stage = mkdtempSync(join(tmpdir(), 'moip-vsix-'));
  try {
    for (const path of CONTENTS) cpSync(path, join(stage, path), { recursive: true });
    writeFileSync(join(stage, 'package.json'), extensionManifest());
    writeFileSync(join(stage, 'README.md'), detailsPage());
    writeFileSync(join(stage, '.vscodeignore'), '');
    await createVSIX({ cwd: stage, packagePath, dependencies: false, allowMissingRepository: true });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

function extensionManifest(): string {
  const fields = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')) as object);
  return JSON.stringify(Object.fromEntries(fields.filter(([name]) => !NPM_FIELDS.includes(name))), null, 2);
}

/** The editor's manual, without the pictures and links that lead into the repository. */
function detailsPage(): string {
  return readFileSync('docs/editor.md', 'utf8')
    .replace(/!\[[^\]]*\]\([^)]*\)\n*/g, '')
    .replace(/\[([^\]]*)\]\((?!https:|#)[^)]*\)/g, '$1');
}

packageExtension(resolve(process.argv[2] ?? 'moip.vsix')).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
