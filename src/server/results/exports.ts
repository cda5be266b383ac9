import { URI } from 'langium';
import { exportedPage } from '../../dashboard/page.js';
import { categorize, salvageInterim } from '../../engine/index.js';
import { resultJson } from '../../formats/json.js';
import { writeFileWhole } from '../../formats/text-file.js';
import { outlineOf } from '../../language/compile/outline.js';
import { resultWorkbook } from '../../report/result-workbook.js';
import { solutionsCsv } from '../../report/solutions-csv.js';
import type { Session } from '../analysis/session.js';
import type { ExportContent } from '../protocol.js';

/** Writes what the dashboard shows, whole or not at all, and never over the model or its data. */
export function exportResult(session: Session, content: ExportContent, path: string): void {
  const inputs = [URI.parse(session.uri).fsPath, ...(session.analyzed?.compiled.dataFiles ?? [])];
  writeFileWhole(path, render(session, content), inputs);
}

function render(session: Session, content: ExportContent): Iterable<string> | Uint8Array {
  if (content.format === 'png') return Buffer.from(content.base64, 'base64');
  const { model, compiled, result: shown } = session.requireAnalyzed();
  const lacksEvents = session.work.computing?.stage === 'events' && !shown.events;
  const analyzed = lacksEvents
    ? salvageInterim(shown, { limit: 'cancelled', message: 'The events were still being rated.' })
    : shown;
  const result = content.electre ? categorize(analyzed, content.electre) : analyzed;
  switch (content.format) {
    case 'csv':
      return solutionsCsv(result);
    case 'xlsx':
      return resultWorkbook(result, session.fileName);
    case 'json':
      return resultJson(result, '\n');
    case 'html':
      return exportedPage({
        model,
        result,
        outline: outlineOf(compiled),
        view: content.view,
        fileName: session.fileName,
      });
  }
}
