import type { ExactCosts } from '../problem/reals/real-types.js';
import type { LimitReport } from '../result.js';
import type { Control } from '../run/control.js';
import type { PackedSolution } from '../solutions/packed-solution.js';
import type { Evidence } from './evidence.js';
import type { Findings } from './findings.js';
import type { Services } from './services.js';

/** The nondominated points of a problem, in its own integer costs. Plain data, so it can be kept and sent. */
export interface Front {
  outcome: 'solved' | 'infeasible' | 'unbounded';
  unboundedObjective?: number;
  /** In ascending lexicographic order of costs. */
  points: FrontPoint[];
  /** What cut the search short. With none, the points and their solutions are proven to be all. */
  limits: LimitReport[];
  /** Where points may be missing: no solution beats them all by more than this share of each objective's span. */
  gap?: number;
  /** For an objective that depends on real variables: the exact cost of each point. */
  exactCosts?: ExactCosts;
  method: string;
  evidence: Evidence;
  /** By objective, where an analysis has looked for it: the worst feasible cost, or null if none was proven. */
  worstCosts?: Record<number, WorstCost | null>;
}

export interface WorstCost {
  cost: number;
  evidence: Evidence;
}

export interface FrontPoint {
  costs: number[];
  /** Lexicographically largest first. The limit on listed solutions can leave some or all of them out. */
  solutions: PackedSolution[];
  solutionCount: number;
  /** True where `solutionCount` is only a lower bound. */
  moreSolutions: boolean;
}

export interface FrontOptions {
  /** Finds the points alone: each comes with one solution, whichever was met first. */
  pointsOnly: boolean;
  maxSolutions: number;
  threads: number;
  /** Never takes HiGHS's word. */
  exact: boolean;
  /** Without it, a search that is cut short has neither an outline nor a gap. */
  gapGoal?: GapGoal;
  control: Control;
  services: Services;
  /** Called from time to time with the costs of the best points so far, and their gap if one is proven. */
  onProgress?: (points: number[][], gap: number | undefined) => void;
  /** Called from time to time with what is new, for a caller who may outlive the search. */
  onFindings?: (findings: Findings) => void;
}

export interface GapGoal {
  /** Each objective's span over these points, in its own costs. */
  spansOf(points: number[][]): number[];
  /** The search ends once this gap is proven. */
  enough?: number;
}

/** The report of a limit that ended a search. `cause` is a sentence. */
export function searchLimit(limit: LimitReport['limit'], cause: string, hasAllPoints: boolean): LimitReport {
  return hasAllPoints
    ? {
        limit,
        affects: ['solutions'],
        message: `${cause} The front is complete, but some efficient solutions may be missing.`,
      }
    : {
        limit,
        affects: ['points', 'solutions'],
        message: `${cause} Points may be missing, and those found may be dominated.`,
      };
}
