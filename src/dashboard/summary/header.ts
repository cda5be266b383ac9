import { html, nothing, type TemplateResult } from 'lit-html';
import type { ExportFormat } from '../messages.js';
import type { Result } from '../../engine/result.js';
import { countOf } from '../../formats/count-text.js';
import { proofText } from '../../report/proof-text.js';
import { icon } from '../controls/icon-button.js';
import type { Session, Shown } from '../session/session.js';
import { statusLine } from './banners.js';
import { glossary } from './glossary.js';
import type { PageNotice } from './notices.js';

/** `toPng` is absent where there is no chart. */
export function header(session: Session, notices: PageNotice[], toPng?: () => string | undefined): TemplateResult {
  const { state, shown, host } = session;
  const passing = notices.find(({ isPassing }) => isPassing);
  return html`<header>
    <h1 title=${state?.fileName ?? ''}>${state?.fileName}</h1>
    <div class="status" role="status">
      ${passing ? statusLine(passing, host) : html`<p class="muted">${shown && [tally(shown.result), proofText(shown.result)].filter(Boolean).join(': ')}</p>`}
    </div>
    ${glossary(shown?.result)} ${shown ? exportMenu(session, shown, toPng) : nothing}
  </header>`;
}

function tally({ points, solutions, status }: Result): string {
  if (solutions.length === 0) return points.length === 0 ? status : `${countOf(points.length, 'point')}, ${status}`;
  const onPoints = points.length === solutions.length ? '' : ` on ${countOf(points.length, 'point')}`;
  return `${countOf(solutions.length, 'solution')}${onPoints}, ${status}`;
}

function exportMenu(session: Session, { tunedElectre }: Shown, toPng?: () => string | undefined): TemplateResult {
  const { host } = session;
  const entry = (format: string, content: string, onClick: () => void): TemplateResult =>
    html`<button popovertarget="export" @click=${onClick}><b>${format}</b> ${content}</button>`;
  const document = (format: ExportFormat, content: string): TemplateResult =>
    entry(format.toUpperCase(), content, () =>
      host.send({ type: 'export', format, electre: tunedElectre, view: session.viewToExport() }),
    );
  const exportImage = (): void => {
    const pngDataUrl = toPng?.();
    if (pngDataUrl) host.send({ type: 'exportImage', pngDataUrl });
  };
  return html`<button class="quiet" popovertarget="export">Export ${icon('chevron')}</button>
    <div id="export" class="menu" popover>
      ${document('xlsx', 'A workbook of solutions, decisions and repairs')} ${document('csv', 'The solutions table')}
      ${document('json', 'The whole result')} ${toPng ? entry('PNG', 'The chart', exportImage) : nothing}
      ${host.hasEditor ? document('html', 'This dashboard, to share') : nothing}
    </div>`;
}
