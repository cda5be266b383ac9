import { expect, test } from 'vitest';
import { readEmbedded } from '../../src/dashboard/host/embedded.js';
import { standalonePage, webviewPage } from '../../src/dashboard/page.js';
import { outlineFromNames } from '../../src/language/compile/outline.js';
import { analyzed, TOWN } from './support.js';

const MARKUP = '</script><!--<script><img src=x>';
const policyOf = (page: string) => /Content-Security-Policy" content="([^"]*)"/.exec(page)![1];

test('the webview may load its own script and style, and nothing else', () => {
  const page = webviewPage({ scriptUri: 'a.js', styleUri: 'a.css', cspSource: 'https://own', nonce: 'n' });
  expect(policyOf(page)).toBe(
    "default-src 'none'; base-uri 'none'; form-action 'none'; script-src 'nonce-n'; style-src https://own 'nonce-n'",
  );
});

test('the exported page carries names and infinities unchanged, and no name becomes markup', async () => {
  const { model, result } = await analyzed(TOWN.replace('Pool', MARKUP));
  const [outline, script] = [outlineFromNames(model), 'run("</script>")'];
  const page = standalonePage({ script, worker: script, style: 'a{}', outline, model, result, fileName: MARKUP });

  expect(page.match(/<\/?script|<!--|<img/g)).toEqual(Array(3).fill(['<script', '</script']).flat());
  const embedded = readEmbedded(/id="moip-data">(.*)<\/script>/.exec(page)![1]);
  expect(embedded).toEqual({ model, outline, result, fileName: MARKUP });
  expect(embedded.result.solutions[0].indicators!.interdiction).toBe(Infinity);
  expect(policyOf(page)).toMatch(
    /^default-src 'none';.* script-src 'nonce-\w{64}' 'wasm-unsafe-eval'; style-src 'nonce-\w{64}'; worker-src blob:$/,
  );
});
