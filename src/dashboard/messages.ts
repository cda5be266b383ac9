import type { Outline } from '../language/compile/outline.js';
import type { Progress } from '../engine/index.js';
import type { ElectreSettings, RepresentationSettings } from '../engine/model.js';
import type { EventOutcome, Explanation, Result, WhatIfResult } from '../engine/result.js';

/** All that the dashboard shows of one model file. */
export interface DashboardState {
  /** Identifies the file; the page keeps it so that its panel can be restored after a reload. */
  uri: string;
  fileName: string;
  /** The last result, kept while a newer one is computed. */
  result?: Result;
  outline?: Outline;
  /** Tells the results of one analysis from those of another. */
  analysis?: number;
  /** The file was edited after the result was computed. */
  outdated: boolean;
  /** Present while an analysis or a representation is computed. */
  computing?: Partial<Progress> & { objectives: Result['objectives'] };
  /** Why the last analysis gave no result. Lines count from 1. */
  errors: { message: string; line?: number }[];
}

export type PanelName = 'plan' | 'solutions' | 'failures' | 'shortlist' | 'categories' | 'representation';

/** With `reduce`, the plan must have less of that item, and only the nearest repair is sought. */
export interface Question {
  solution: string;
  fail: string[];
  events: string[];
  reduce?: string;
}

/** Messages go both ways as text made by `stringifyJson`, since a webview's own JSON would turn ∞ into null. */
export type ToPage =
  /** With `names`, the state is packed. */
  | { type: 'state'; state: DashboardState; names?: string[] }
  /** Progress alone, so that a large result is not sent again with each step. */
  | { type: 'progress'; computing: DashboardState['computing'] }
  /** All that can change while the result stays the same. */
  | ({ type: 'status' } & Pick<DashboardState, 'outdated' | 'computing' | 'errors'>)
  | { type: 'reveal'; panel?: PanelName; solution?: string }
  | { type: 'explanation'; solution: string; explanation?: Explanation; error?: string }
  | { type: 'outcomes'; solution: string; outcomes?: EventOutcome[]; error?: string }
  | { type: 'repairs'; id: number; answer?: WhatIfResult; error?: string; isFinal: boolean };

/** A `solution` is an efficient solution's id, or `declared:` and a declared solution's name. */
export type FromPage =
  | { type: 'ready' }
  /** Answered by `explanation` or, with `events`, by `outcomes`. */
  | { type: 'explain'; solution: string; events?: boolean }
  /** Answered by `repairs`, again with each that is found. It ends the search for an earlier question. */
  | { type: 'whatIf'; id: number; question: Question }
  | { type: 'insertRepair'; variables: Record<string, number> }
  /** Answered by a new state whose result holds the trade-offs. */
  | { type: 'represent'; settings: RepresentationSettings }
  | { type: 'insertSolution'; solution: string }
  | { type: 'writeElectre'; settings: ElectreSettings }
  | { type: 'writeRepresentation'; settings: RepresentationSettings }
  /** `electre` holds the settings on screen, where they differ from the result's. An exported page opens on `view`. */
  | { type: 'export'; format: ExportFormat; electre?: ElectreSettings; view?: object }
  | { type: 'exportImage'; pngDataUrl: string }
  | { type: 'showLine'; line: number }
  | { type: 'analyze' }
  | { type: 'cancel' };

export type ExportFormat = 'csv' | 'xlsx' | 'json' | 'html';

/** What to call an export of the model `stem`. The workbook that bears the model's name is likely to be its data. */
export function exportName(stem: string, extension: string): string {
  return `${stem}${extension === 'xlsx' ? '-result' : ''}.${extension}`;
}
