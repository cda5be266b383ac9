// Bundles the product into dist/. With arguments, builds only the bundles of those names.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { cachePath, compileBundle } from '../src/cli/start/code-cache.js';
import { thirdPartyNotices } from './third-party-notices.js';

/** Most models need neither HiGHS, whose loader would be two fifths of what each worker reads, nor a workbook. */
const ON_DEMAND = { highs: /^highs$/, workbook: /^(?:fflate|saxen)$/ };

const librariesOnDemand: Plugin = {
  name: 'libraries-on-demand',
  setup: (bundler) => {
    for (const [name, filter] of Object.entries(ON_DEMAND)) {
      bundler.onResolve({ filter }, () => ({ path: `./${name}.js`, external: true }));
    }
  },
};

const forNode: BuildOptions = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  external: ['vscode'],
  // Less to read at each start, while stack traces keep their names.
  minifyWhitespace: true,
  lineLimit: 200,
  plugins: [librariesOnDemand],
  // Code that runs from a cache cannot use `import()`.
  supported: { 'dynamic-import': false },
};
const forBrowser: BuildOptions = { platform: 'browser', format: 'iife', target: 'es2022', minify: true };

const bundles: Record<string, BuildOptions> = {
  cli: {
    ...forNode,
    entryPoints: {
      cli: 'src/cli/start/start-commands.ts',
      'cli-worker': 'src/cli/start/start-worker.ts',
      commands: 'src/cli/main.ts',
    },
  },
  // The ES module build of highs does not run as CommonJS.
  highs: { ...forNode, entryPoints: { highs: 'node_modules/highs/build/highs.js' } },
  workbook: {
    ...forNode,
    plugins: [],
    stdin: {
      contents: "export { unzipSync, Zip, ZipDeflate } from 'fflate'; export { Parser } from 'saxen';",
      resolveDir: '.',
    },
    outdir: undefined,
    outfile: 'dist/workbook.js',
  },
  api: { ...forNode, entryPoints: { api: 'src/api.ts' } },
  worker: { ...forNode, entryPoints: { worker: 'src/runtime/worker.ts' } },
  'search-worker': { ...forNode, entryPoints: { 'search-worker': 'src/runtime/search-worker.ts' } },
  server: { ...forNode, entryPoints: { server: 'src/server/main.ts' } },
  extension: { ...forNode, entryPoints: { extension: 'src/extension/main.ts' } },
  dashboard: {
    ...forBrowser,
    entryPoints: { dashboard: 'src/dashboard/main.ts', 'page-worker': 'src/dashboard/host/page-worker.ts' },
  },
};

/** What every `moip solve` loads. */
const CACHED = ['commands.js', 'worker.js'];

async function buildBundles(names: string[]): Promise<Metafile[]> {
  mkdirSync('dist', { recursive: true });
  copyFileSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');
  return Promise.all([...new Set([...Object.keys(ON_DEMAND), ...names])].map(buildBundle));
}

async function buildBundle(name: string): Promise<Metafile> {
  if (!(name in bundles)) throw new Error(`The bundles are ${Object.keys(bundles).join(', ')}.`);
  const { metafile } = await build({
    bundle: true,
    outdir: 'dist',
    logLevel: 'warning',
    ...bundles[name],
    metafile: true,
  });
  for (const file of CACHED) if (`dist/${file}` in metafile.outputs) writeCodeCache(file);
  return metafile;
}

function writeCodeCache(file: string): void {
  // V8 compares only the source's length, so no cache of an earlier build may stay.
  for (const old of readdirSync('dist')) if (old.startsWith(`${file}.`)) rmSync(`dist/${old}`, { force: true });
  // Functions are usually compiled when first called, which would leave the cache all but empty.
  setFlagsFromString('--no-lazy');
  const script = compileBundle(`dist/${file}`);
  setFlagsFromString('--lazy');
  writeFileSync(cachePath(`dist/${file}`), script.createCachedData());
}

async function buildAll(): Promise<void> {
  const metafiles = await buildBundles(Object.keys(bundles));
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(metafiles));
}

const requested = process.argv.slice(2);
(requested.length > 0 ? buildBundles(requested) : buildAll()).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
