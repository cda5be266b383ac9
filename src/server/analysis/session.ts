import { URI, UriUtils } from 'langium';
import type { Diagnostic } from 'vscode-languageserver';
import { indicatorsOf, type Analysis, type AnalysisOptions, type Progress } from '../../engine/index.js';
import type { Model, RepresentationSettings } from '../../engine/model.js';
import type { Result, WhatIfResult } from '../../engine/result.js';
import { toQuery, type WhatIfQuestion } from '../../files/what-if.js';
import { composeEvent } from '../../language/compile/events/compose.js';
import type { Compilation } from '../../language/load-model.js';
import { summarize } from '../../report/summary.js';
import type { JobObserver } from '../../runtime/analysis-worker.js';
import type { Answers } from '../../runtime/jobs.js';
import type { WorkerPool } from '../../runtime/worker-pool.js';
import type { ModelSettings } from '../client/settings.js';
import type { AnalysisStatus } from '../protocol.js';
import { compilerDiagnostics, failureDiagnostic, resultDiagnostics } from '../results/diagnostics.js';
import { Analyzer } from './analyzer.js';
import { Work, type Task } from './work.js';

/** What is known of one model file: its last result, the work in progress, and whether either fits its text. */
export class Session {
  /** The last result. It is kept while a newer one is computed, and when that fails. */
  analyzed?: Analyzed;
  readonly work: Work<{ kind: 'analysis' | 'representation'; version: Version }>;
  /** Whether a dashboard shows this model. */
  isPinned = false;
  private readonly analyzer: Analyzer;
  /** What the last analysis had to say, and of which version. */
  private verdict?: { version: Version; diagnostics: Diagnostic[]; failed: boolean };
  private version: Version;
  private revision = 0;
  /** Counts the calls for an analysis, so that one which waited for its settings can tell that it is too late. */
  private calls = 0;
  private asking?: AbortController;
  private readonly closed = new AbortController();

  constructor(
    readonly uri: string,
    text: string,
    private readonly host: SessionHost,
  ) {
    this.analyzer = new Analyzer(host.pool);
    this.version = { text, data: 0 };
    this.work = new Work({
      onChange: () => host.listener.onChange(this),
      onProgress: () => host.listener.onProgress(this),
    });
  }

  get fileName(): string {
    return UriUtils.basename(URI.parse(this.uri));
  }

  get text(): string {
    return this.version.text;
  }

  get isOutdated(): boolean {
    return this.analyzed !== undefined && !this.isCurrent(this.analyzed.version);
  }

  /** Whether neither the result nor the running work is of the present text and data. */
  get needsAnalysis(): boolean {
    const newest = this.work.label?.version ?? this.analyzed?.version;
    return !newest || !this.isCurrent(newest);
  }

  /** None after an edit, which may have moved or mended what they point at. */
  get diagnostics(): Diagnostic[] {
    return this.verdict && this.isCurrent(this.verdict.version) ? this.verdict.diagnostics : [];
  }

  get status(): AnalysisStatus {
    const { uri, revision, work, analyzed } = this;
    const errors = (this.verdict?.failed ? this.diagnostics : []).map(({ message, range }) => ({
      message,
      line: range.start.line + 1,
    }));
    const result = analyzed && {
      status: analyzed.result.status,
      summary: summarize(analyzed.result),
      message: analyzed.result.message,
      solutionCount: analyzed.result.solutions.length,
      indicators: [...indicatorsOf(analyzed.result)],
      representation: analyzed.model.representation,
    };
    return { uri, revision, outdated: this.isOutdated, computing: work.computing, errors, result };
  }

  requireAnalyzed(): Analyzed {
    if (!this.analyzed) throw new Error('There is no result yet. Analyse the model first.');
    return this.analyzed;
  }

  setText(text: string): void {
    this.setVersion({ ...this.version, text });
  }

  /** Notes that a file which the result depends on has changed on disk. */
  noteDataChange(): void {
    this.setVersion({ ...this.version, data: this.version.data + 1 });
  }

  /** Analyses the present text in place of any running work. With `retry`, a partial front is searched for anew. */
  analyze({ retry = false } = {}): Promise<void> {
    const version = this.versionToAnalyze();
    if (retry) this.analyzer.forgetPartialFront();
    return this.start(version, this.options());
  }

  /** Analyses the present text if the settings say so, whatever is typed while the client is asked for them. */
  async analyzeSaved(): Promise<void> {
    const version = this.versionToAnalyze();
    const call = this.calls;
    const { computeOnSave, options } = await this.host.settings(this.uri);
    if (computeOnSave && call === this.calls && !this.closed.signal.aborted) await this.start(version, options);
  }

  /** Settles when the result fits the text, or the attempt at that has ended. */
  async refresh(): Promise<void> {
    if (this.needsAnalysis) void this.analyze();
    while (this.work.label) await this.work.taskEnd();
  }

  /** Adds trade-offs to the last result, from its front. A running analysis is waited for. */
  async represent(settings: RepresentationSettings): Promise<void> {
    while (this.work.label?.kind === 'analysis') await this.work.taskEnd();
    const analyzed = this.requireAnalyzed();
    const isAtHand =
      analyzed.result.status === 'complete' && JSON.stringify(analyzed.settings) === JSON.stringify(settings);
    if (isAtHand && !this.work.label) return;
    await this.work.start({ kind: 'representation', version: analyzed.version }, 'representation', async (task) => {
      try {
        const { model, result } = analyzed;
        task.report({ objectives: result.objectives });
        const job = { kind: 'represent', model, result, settings, options: await this.options() } as const;
        const represented = await this.host.pool.run(job, { ...this.observe(task), abandon: task.replaced });
        if (!task.replaced.aborted)
          this.show({ ...analyzed, result: { ...represented, solutions: result.solutions }, settings });
      } catch (error) {
        if (!task.replaced.aborted) throw error;
      }
    });
  }

  /** Runs beside any other work, since a click should not wait for a search. */
  async explain<Kind extends 'explain' | 'explainEvents'>(kind: Kind, solution: string): Promise<Answers[Kind]> {
    const { model, result: whole } = this.requireAnalyzed();
    // Copying all solutions to a worker would take longer than the answer.
    const result = { ...whole, solutions: whole.solutions.filter(({ id }) => id === solution) };
    const job = { kind, model, result, solution, options: await this.options() } as const;
    return this.host.pool.run(job, { abandon: this.closed.signal });
  }

  /** Runs beside any other work too. It stops the question before it, which answers with what it has found. */
  async whatIf(
    { reduce, ...question }: WhatIfQuestion & { reduce?: string },
    onRepair: JobObserver['onRepair'],
  ): Promise<WhatIfResult> {
    const { model, result: whole, compiled } = this.requireAnalyzed();
    const query = {
      ...toQuery(model, question, (...parts) => composeEvent(compiled, ...parts)),
      reduce,
      nearestOnly: reduce !== undefined,
    };
    this.asking?.abort();
    const { signal } = (this.asking = new AbortController());
    // The last one stays, so that an unknown id is told where they end.
    const solutions = whole.solutions.filter(({ id }, index, all) => id === query.solution || index === all.length - 1);
    const job = {
      kind: 'whatIf',
      model,
      result: { ...whole, solutions },
      query,
      options: await this.options(),
    } as const;
    return this.host.pool.run(job, { signal, onRepair, abandon: this.closed.signal });
  }

  /** Stops all work, and drops what it has found. */
  close(): void {
    this.closed.abort();
    this.analyzer.abandon();
    this.work.drop();
  }

  private versionToAnalyze(): Version {
    // A change that the analysis reads, but that is noted only later, would mark its result as outdated.
    this.host.pollData(this.uri);
    this.calls++;
    return this.version;
  }

  private start(version: Version, pendingOptions: AnalysisOptions | Promise<AnalysisOptions>): Promise<void> {
    return this.work.start({ kind: 'analysis', version }, 'front', async (task) => {
      let compiled: Compilation | undefined;
      try {
        const options = await pendingOptions;
        if (task.replaced.aborted) return;
        compiled = await this.host.compile(this.uri, version.text);
        if (task.replaced.aborted) return;
        const { model } = compiled;
        if (!model) return this.fail(version, compilerDiagnostics(compiled));

        task.report({ objectives: model.objectives.map(({ name, sense }) => ({ name, sense })) });
        const source = { number: this.revision, version, model, compiled, settings: model.representation };
        const show = (analysis: Omit<Analysis, 'front'> | undefined): void => {
          if (!analysis || task.replaced.aborted) return;
          this.verdict = { version, diagnostics: resultDiagnostics(analysis, source.compiled), failed: false };
          this.show({ ...source, result: analysis.result });
        };
        const onInterim = (interim: Omit<Analysis, 'front'>): void => {
          show(interim);
          task.report({ stage: 'events', done: 0, total: undefined });
          this.host.listener.onChange(this);
        };
        show(await this.analyzer.analyze(model, options, { ...this.observe(task), onInterim }));
      } catch (error) {
        if (!task.replaced.aborted) this.fail(version, [failureDiagnostic(error, compiled)]);
      }
    });
  }

  private async options(): Promise<AnalysisOptions> {
    return (await this.host.settings(this.uri)).options;
  }

  private observe({ cancelled, report }: Task): JobObserver {
    // Only a dashboard draws the points, and there can be many.
    const onProgress = ({ stage, done, total, points, gap }: Progress): void =>
      report({ stage, done, total, gap, points: this.isPinned ? points : undefined });
    return { signal: cancelled, onProgress };
  }

  private show(analyzed: Analyzed): void {
    this.analyzed = analyzed;
    this.revision++;
  }

  private fail(version: Version, errors: Diagnostic[]): void {
    this.analyzer.abandon();
    this.verdict = { version, diagnostics: errors, failed: true };
    this.host.listener.onFailure(errors);
  }

  private setVersion(version: Version): void {
    const [wasOutdated, hadDiagnostics] = [this.isOutdated, this.diagnostics.length > 0];
    this.version = version;
    if (wasOutdated !== this.isOutdated || hadDiagnostics !== this.diagnostics.length > 0)
      this.host.listener.onChange(this);
  }

  /** By content, so that undoing an edit makes a result current again. */
  private isCurrent({ text, data }: Version): boolean {
    return data === this.version.data && text === this.version.text;
  }
}

export interface SessionHost {
  pool: WorkerPool;
  settings(uri: string): Promise<ModelSettings>;
  /** Has any change to the model's data files noted at once. */
  pollData(uri: string): void;
  compile(uri: string, text: string): Promise<Compilation>;
  listener: SessionListener;
}

export interface SessionListener {
  onChange(session: Session): void;
  onProgress(session: Session): void;
  onFailure(errors: Diagnostic[]): void;
}

export interface Analyzed {
  /** The same for all results of one analysis. */
  number: number;
  version: Version;
  model: Model;
  result: Result;
  /** What the result's trade-offs were asked for with. */
  settings?: RepresentationSettings;
  compiled: Compilation;
}

interface Version {
  text: string;
  /** Counts the changes to the model's data files. */
  data: number;
}
