import { hasExactSums } from '../problem/box.js';
import { withoutPlans } from '../problem/decisions.js';
import { planOf, toDense, type Problem } from '../problem/problem.js';
import type { LimitReport } from '../result.js';
import { Budget, OutOfBudget } from '../run/budget.js';
import { Interrupted } from '../run/control.js';
import { LISTING_SHARE_OF_TIME, SAMPLE_OF_ENDLESS_TIES } from '../run/limits.js';
import { packDense, unpackSolution, type PackedSolution } from '../solutions/packed-solution.js';
import { Archive, type ArchivedPoint } from './archive.js';
import { combineEvidence } from './evidence.js';
import { FindingsSource } from './findings.js';
import { searchLimit, type Front, type FrontOptions, type FrontPoint } from './front.js';
import { inListingOrder, limitListing, measureListing, mostListedEntries, shareListing } from './listing.js';
import type { FrontMethod, FrontSearch, TieList } from './method.js';
import { METHODS } from './methods.js';
import { tighten } from './presolve/tighten.js';
import { findAnySolution } from './queries/minimum.js';
import type { SearchContext } from './search-context.js';
import { SearchFailure } from './search-failure.js';
import { Quotient } from './unbounded/quotient.js';
import { findEndlessObjective } from './unbounded/rays.js';

/** Finds every nondominated point and its solutions. When a limit cuts it short, it returns what it has and says so. */
export function solveFront(problem: Problem, options: FrontOptions, methods: FrontMethod[] = METHODS): Promise<Front> {
  return new FrontRun(problem, options).solve(methods);
}

const MILLISECONDS_BETWEEN_REPORTS = 200;
/** Each progress report carries every point, so large fronts are reported less often than a reader can take them in. */
const PROGRESS_MILLISECONDS_PER_POINT = 0.5;
/** Telling what is new looks at every point, which should stay a small share of the time. */
const FINDINGS_MILLISECONDS_PER_POINT = 0.01;

class FrontRun {
  private readonly archive: Archive;
  private readonly context: SearchContext;
  private readonly findings: FindingsSource;
  private readonly front: Front = {
    outcome: 'solved',
    points: [],
    limits: [],
    method: 'bounds',
    evidence: combineEvidence(),
  };
  /** Listings made afresh because the archive could not hold all solutions. */
  private readonly lists = new Map<ArchivedPoint, TieList>();
  /** Set where rays keep every objective, so that each point has infinitely many solutions. It is what is searched. */
  private quotient?: Quotient;
  private search?: FrontSearch;

  constructor(
    private readonly problem: Problem,
    private readonly options: FrontOptions,
  ) {
    const { pointsOnly, maxSolutions, control, services, exact, onProgress } = options;
    this.archive = new Archive(problem.costs.length, !pointsOnly, pointsOnly ? Infinity : maxSolutions);
    this.findings = new FindingsSource(this.archive);
    const budget = new Budget(control);
    const periodic = [
      this.paced(PROGRESS_MILLISECONDS_PER_POINT, () =>
        onProgress?.(
          this.archive.points.map(({ costs }) => costs),
          this.search?.gap?.(),
        ),
      ),
      this.paced(FINDINGS_MILLISECONDS_PER_POINT, () => this.tellFindings()),
    ];
    budget.onPoll = (): void => periodic.forEach((report) => report());
    budget.beforeSolver = (): void => this.tellFindings();
    this.context = { budget, services, exact };
  }

  async solve(methods: FrontMethod[]): Promise<Front> {
    const { front, archive } = this;
    try {
      front.outcome = await this.findOutcome(methods);
    } catch (error) {
      if (!(error instanceof Interrupted || error instanceof SearchFailure)) throw error;
      const limit = error instanceof Interrupted ? error.reason : error.limit;
      front.limits.push(searchLimit(limit, error.message, archive.hasAllPoints));
      const gap = archive.hasAllPoints ? undefined : this.search?.gap?.();
      if (gap !== undefined) front.gap = gap;
    }
    const first = { proof: 'exact' as const, methods: [front.method] };
    front.evidence = combineEvidence(first, front.evidence, this.search?.evidence() ?? first);
    front.points = this.listPoints();
    return front;
  }

  private async findOutcome(methods: FrontMethod[]): Promise<Front['outcome']> {
    const { archive, context, options } = this;
    let problem = tighten(this.problem, options.pointsOnly, context.budget);
    if (!problem) return 'infeasible';
    const endless = await findEndlessObjective(problem, context);
    if (endless !== undefined) return this.unboundedIfFeasible(problem, endless);
    if (problem.isDecision) {
      // Rays of auxiliaries alone make no further plans.
      const ofPlans = await Quotient.of(problem, problem.costs, context, problem.isDecision);
      if (ofPlans.hasRays) problem = tighten(ofPlans.problem, options.pointsOnly, context.budget);
      if (!problem) return 'infeasible';
    }
    const quotient = await Quotient.of(problem, problem.costs, context);
    if (quotient.hasRays) {
      this.quotient = quotient;
      if (!options.pointsOnly) archive.stopCollecting();
      problem = tighten(withoutPlans(quotient.problem), options.pointsOnly, context.budget);
      if (!problem) return 'infeasible';
    }

    // Only the last method can aim for a gap.
    const suited = options.gapGoal?.enough === undefined ? methods : [];
    const method = suited.find((candidate) => candidate.nameFor(problem)) ?? methods[methods.length - 1];
    this.front.method = method.nameFor(problem) ?? this.front.method;
    const search = (this.search = method.prepare(problem, archive, context, options));
    await search.run();
    archive.hasAllPoints = true;
    if (archive.overflowed) await this.listAfresh(search);
    return archive.points.length > 0 ? 'solved' : 'infeasible';
  }

  private async unboundedIfFeasible(problem: Problem, objective: number): Promise<Front['outcome']> {
    const reals = problem.reals && { ...problem.reals, rows: [...problem.reals.rows], objective: undefined };
    const { least, evidence, failure } = await findAnySolution({ ...problem, reals }, this.context);
    this.front.evidence = evidence;
    if (failure) {
      const limit: LimitReport['limit'] = failure instanceof OutOfBudget ? 'solver' : failure.limit;
      throw new SearchFailure(limit, 'The model is unbounded or infeasible, and neither could be proven.');
    }
    if (least === Infinity) return 'infeasible';
    this.front.unboundedObjective = objective;
    return 'unbounded';
  }

  private async listAfresh(search: FrontSearch): Promise<void> {
    const { archive, lists } = this;
    const { maxSolutions } = this.options;
    this.tellFindings();
    // A listing that is cut short leaves each point its share of what the search met, and at least one solution.
    const share = Math.max(1, Math.floor(maxSolutions / archive.points.length));
    for (const point of archive.points)
      lists.set(point, { solutions: point.solutions.slice(0, share), isWhole: false });
    const sample = this.quotient ? SAMPLE_OF_ENDLESS_TIES * archive.points.length : Infinity;
    await this.options.control.withShare(LISTING_SHARE_OF_TIME, () =>
      shareListing([...archive.points], Math.min(sample, maxSolutions), search, lists),
    );
  }

  private listPoints(): FrontPoint[] {
    const { pointsOnly, maxSolutions } = this.options;
    const wasCutShort = this.front.limits.length > 0;
    const sample = pointsOnly
      ? 1
      : Math.min(SAMPLE_OF_ENDLESS_TIES, Math.floor(maxSolutions / this.archive.points.length));
    const points = this.archive.points.map((point): FrontPoint => {
      const list = this.lists.get(point) ?? { solutions: point.solutions, isWhole: !wasCutShort };
      const solutions = inListingOrder(this.lift(list.solutions, sample));
      const count = this.quotient ? undefined : list.isWhole ? solutions.length : list.count;
      const moreSolutions = !pointsOnly && count === undefined;
      return { costs: point.costs, solutions, solutionCount: count ?? solutions.length, moreSolutions };
    });
    if (pointsOnly) return points;

    const listed = limitListing(points, maxSolutions);
    const isWhole = listed.every((point) => !point.moreSolutions && point.solutions.length === point.solutionCount);
    if (!isWhole && !wasCutShort) {
      const message = this.whyNotAllListed(measureListing(points).entries);
      this.front.limits.push({ limit: 'solutions', affects: ['solutions'], message });
    }
    return listed;
  }

  private whyNotAllListed(entries: number): string {
    if (this.quotient) {
      return 'There are infinitely many efficient solutions, since some variables can grow without changing any objective. A sample is listed; bound those variables to get all.';
    }
    const mostEntries = mostListedEntries(this.options.maxSolutions);
    const excess =
      entries > mostEntries
        ? `The efficient solutions have more than ${mostEntries.toLocaleString('en')} items in all`
        : `There are more than ${this.options.maxSolutions.toLocaleString('en')} efficient solutions`;
    return `${excess}, so only some are listed. The front itself is complete.`;
  }

  /** The problem's own solutions for those of the search. Where ties are endless, `atLeast` of them. */
  private lift(solutions: PackedSolution[], atLeast: number): PackedSolution[] {
    const { quotient, problem } = this;
    if (!quotient) return solutions;
    const lifted = Array.from({ length: solutions.length && Math.max(solutions.length, atLeast) }, (_, index) => {
      const searched = toDense(unpackSolution(solutions[index % solutions.length]), problem.lower.length);
      return quotient.lift(searched, Math.floor(index / solutions.length));
    });
    const exact = lifted.filter((values) => hasExactSums(problem, { lower: values, upper: values }));
    return [...new Set(exact.map((values) => packDense(planOf(problem, values))))];
  }

  private tellFindings(): void {
    const { onFindings } = this.options;
    const changes = onFindings && this.findings.takeChanges();
    if (!changes) return;
    const added = changes.added.map(({ costs, solutions }) => ({ costs, solutions: this.lift(solutions, 0) }));
    onFindings({ ...changes, added, hasAllPoints: this.archive.hasAllPoints, method: this.front.method });
  }

  private paced(millisecondsPerPoint: number, report: () => void): () => void {
    let last = performance.now();
    return () => {
      const pause = Math.max(MILLISECONDS_BETWEEN_REPORTS, millisecondsPerPoint * this.archive.points.length);
      if (performance.now() - last < pause) return;
      report();
      last = performance.now();
    };
  }
}
