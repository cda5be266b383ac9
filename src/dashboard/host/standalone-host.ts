import type { Outline } from '../../language/compile/outline.js';
import { categorize } from '../../engine/index.js';
import type { Result } from '../../engine/result.js';
import { parseJson, resultJson, stringifyJson } from '../../formats/json.js';
import { resultWorkbook } from '../../report/result-workbook.js';
import { solutionsCsv } from '../../report/solutions-csv.js';
import { exportName, type DashboardState, type FromPage, type ToPage, type ExportFormat } from '../messages.js';
import type { Embedded } from './embedded.js';
import type { Host } from './host.js';
import { PageJobs } from './page-jobs.js';
import type { PageJob } from './page-worker.js';

const EXPORTS: Record<Exclude<ExportFormat, 'html'>, (result: Result, fileName: string) => Iterable<BlobPart>> = {
  csv: solutionsCsv,
  xlsx: (result, fileName) => [resultWorkbook(result, fileName)],
  json: (result) => resultJson(result, '\n'),
};

/** The exported page: it answers its own requests with the engine, and exports by downloads. */
export function standaloneHost(
  { model, result: embedded, outline, fileName, view }: Embedded,
  workerSource: string,
): Host {
  const jobs = new PageJobs(workerSource);
  let result = embedded;
  let post: (message: ToPage) => void;
  const postState = (errors: DashboardState['errors'] = []): void =>
    post({ type: 'state', state: { uri: fileName, fileName, result, outline, outdated: false, errors } });
  const nameWith = (extension: string): string => exportName(fileName.replace(/\.[^.]*$/, ''), extension);

  const ask = (request: PageJob['request']): void => {
    const fail = (error: string): void => {
      if (request.type === 'represent') postState([{ message: error }]);
      else if (request.type === 'whatIf') post({ type: 'repairs', id: request.id, error, isFinal: true });
      else post({ type: request.events ? 'outcomes' : 'explanation', solution: request.solution, error });
    };
    const refusal = request.type === 'whatIf' && whyNotTogether(request.question.events, outline);
    if (refusal) return fail(refusal);
    const key = request.type === 'whatIf' ? request.question.solution : request.type === 'explain' && request.solution;
    if (!key) post({ type: 'progress', computing: { stage: 'representation', objectives: result.objectives } });
    const solutions = key ? embedded.solutions.filter(({ id }) => id === key) : embedded.solutions;
    jobs.run({ request, model, result: { ...embedded, solutions } }, (reply) => {
      if ('error' in reply) return fail(reply.error);
      if ('message' in reply) return post(reply.message);
      result = { ...reply.represented, solutions };
      postState();
    });
  };

  const handle = async (message: FromPage): Promise<void> => {
    if (message.type === 'ready') postState();
    if (message.type === 'explain' || message.type === 'whatIf' || message.type === 'represent') ask(message);
    if (message.type === 'export' && message.format !== 'html') {
      const sorted = message.electre ? categorize(result, message.electre) : result;
      const pieces = EXPORTS[message.format](sorted, fileName);
      const url = URL.createObjectURL(new Blob([...pieces]));
      download(nameWith(message.format), url);
      await afterPaint();
      URL.revokeObjectURL(url);
    }
    if (message.type === 'exportImage') download(nameWith('png'), message.pngDataUrl);
  };

  // A page that is exported anew to the same place opens on its own view.
  const storageKey = `moip:${location.pathname}:${document.querySelector<HTMLElement>('script[nonce]')?.nonce}`;
  return {
    hasEditor: false,
    // An editor never answers within the call, and the page relies on that.
    send: (message) => queueMicrotask(() => void handle(message)),
    listen: (listener) => (post = listener),
    restore: () => withStorage((storage) => parseJson(storage.getItem(storageKey) ?? 'null')) ?? view,
    save: (state) => withStorage((storage) => storage.setItem(storageKey, stringifyJson(state))),
  };
}

/** The page has each event's effect on the model as it stands, and not the text to work out their joint effect from. */
function whyNotTogether(chosen: string[], { events }: Outline): string | undefined {
  const changing = events.find(({ name, changesData }) => changesData && chosen.includes(name));
  if (!changing || chosen.length < 2) return undefined;
  return `${changing.name} changes data, so this page cannot combine it with another event. The editor and 'moip what-if' can.`;
}

/** Gives the body the classes that VS Code would, from the system's light or dark setting. */
export function followColorScheme(): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    document.body.className = `standalone ${dark.matches ? 'vscode-dark' : 'vscode-light'}`;
  };
  dark.addEventListener('change', apply);
  apply();
}

function afterPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

function download(name: string, href: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

/** A browser may deny a local file its storage. The page then works without a memory. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
