import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { embed, EMBEDDED_ID, WORKER_ID, type Embedded } from './host/embedded.js';

export interface WebviewPageOptions {
  scriptUri: string;
  styleUri: string;
  cspSource: string;
  nonce: string;
}

/** The dashboard's HTML inside VS Code. Its data arrives in messages. */
export function webviewPage({ scriptUri, styleUri, cspSource, nonce }: WebviewPageOptions): string {
  return page({
    title: 'Robustness dashboard',
    nonce,
    sources: `script-src 'nonce-${nonce}'; style-src ${cspSource} 'nonce-${nonce}'`,
    head: `<link rel="stylesheet" href="${escapeHtml(styleUri)}">`,
    body: `<script nonce="${escapeHtml(nonce)}" src="${escapeHtml(scriptUri)}"></script>`,
  });
}

export interface StandalonePageOptions extends Embedded {
  /** The text of dist/dashboard.js. */
  script: string;
  /** The text of dist/dashboard.css. */
  style: string;
  /** The text of dist/page-worker.js. */
  worker: string;
}

/** `standalonePage` from the built dashboard, which lies beside every bundle. */
export function exportedPage(content: Embedded): string {
  const [script, style, worker] = ['dashboard.js', 'dashboard.css', 'page-worker.js'].map((name) =>
    readFileSync(join(__dirname, name), 'utf8'),
  );
  return standalonePage({ ...content, script, style, worker });
}

/** The dashboard as one file that needs no editor and no network. */
export function standalonePage({ script, style, worker, ...content }: StandalonePageOptions): string {
  const data = embed(content);
  const inline = (code: string): string => code.replace(/<(?=\/?script[\s/>])/gi, '\\x3C');
  // Taken from the content, so that equal input gives an equal page and no name in the model can foresee it.
  const nonce = createHash('sha256').update(script).update(data).digest('hex');
  return page({
    title: `${content.fileName}: robustness dashboard`,
    nonce,
    // The worker runs the engine, whose simplex method is in WebAssembly.
    sources: `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'; style-src 'nonce-${nonce}'; worker-src blob:`,
    head: `<style nonce="${nonce}">${style}</style>`,
    body: [
      `<script type="application/json" id="${EMBEDDED_ID}">${data}</script>`,
      `<script type="text/plain" id="${WORKER_ID}">${inline(worker)}</script>`,
      `<script nonce="${nonce}">${inline(script)}</script>`,
    ].join('\n'),
  });
}

interface PageParts {
  title: string;
  nonce: string;
  sources: string;
  head: string;
  body: string;
}

function page({ title, nonce, sources, head, body }: PageParts): string {
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; ${sources}`;
  // The toolkit looks for `csp-nonce` when it adds a style element of its own.
  return `<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escapeHtml(policy)}">
<meta property="csp-nonce" content="${escapeHtml(nonce)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
${head}
</head>
<body>
<noscript>This dashboard needs JavaScript.</noscript>
${body}
</body>
</html>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
