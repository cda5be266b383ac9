// What the server adds to LSP. Values that may hold ∞ travel as text made by `stringifyJson`.
import { NotificationType, RequestType, type TextEdit } from 'vscode-languageserver-protocol';
import type { DashboardState, ExportFormat } from '../dashboard/messages.js';
import type { AnyIndicatorName, ElectreSettings, RepresentationSettings } from '../engine/model.js';
import type { Status } from '../engine/result.js';
import type { WhatIfQuestion } from '../files/what-if.js';

export interface InitializationOptions {
  /** False in a workspace that the user does not trust. */
  trusted?: boolean;
  /** A command of the client's that shows a model's dashboard. Without one, the dashboard opens in a browser. */
  dashboardCommand?: string;
}

/** For `workspace/executeCommand`. Each takes a model's URI. */
export const SERVER_COMMANDS = {
  analyze: 'moip.server.analyze',
  cancel: 'moip.server.cancel',
  insertMostRobust: 'moip.server.insertMostRobust',
  openInBrowser: 'moip.server.openInBrowser',
} as const;

export interface ModelParams {
  uri: string;
}

export interface AnalysisStatus extends ModelParams, Pick<DashboardState, 'outdated' | 'computing' | 'errors'> {
  /** Changes whenever the result does. */
  revision: number;
  result?: {
    status: Status;
    /** Such as `8 efficient solutions`. */
    summary: string;
    /** Why the result is not complete. */
    message?: string;
    solutionCount: number;
    /** The indicators that it has. */
    indicators: AnyIndicatorName[];
    /** The model's own `representation` block. */
    representation?: RepresentationSettings;
  };
}

export const StatusNotification = new NotificationType<AnalysisStatus>('moip/status');

/** While a model is pinned, its result outlives its document. */
export const PinNotification = new NotificationType<ModelParams & { pinned: boolean }>('moip/pin');

/** Analyses the model unless its result is up to date, and answers once that has ended. */
export const RefreshRequest = new RequestType<ModelParams, AnalysisStatus, void>('moip/refresh');

/** `message` is the dashboard's `state` message, ready to be passed on. */
export const StateRequest = new RequestType<ModelParams, { revision: number; message: string }, void>('moip/state');

/** Answers with the dashboard's `explanation` message or, with `events`, its `outcomes` message. */
export const ExplainRequest = new RequestType<ModelParams & { solution: string; events?: boolean }, string, void>(
  'moip/explain',
);

/** With `reduce`, the plan must have less of that item, and the list ends at the nearest repair. */
export type WhatIfParams = ModelParams & WhatIfQuestion & { reduce?: string; id?: number };

/** Answers with a what-if document, from the result at hand. A later question about the same model cuts it short. */
export const WhatIfRequest = new RequestType<WhatIfParams, string, void>('moip/whatIf');

/** The document so far, with each repair that is found for a question that has an `id`. */
export const RepairNotification = new NotificationType<RepairNews>('moip/repair');
export type RepairNews = ModelParams & { id: number; soFar: string };

/** Puts trade-offs for these settings into the current result. */
export const RepresentRequest = new RequestType<ModelParams & { settings: RepresentationSettings }, void, void>(
  'moip/represent',
);

export type NewStatement =
  | { type: 'insertSolution'; solution: string }
  | { type: 'insertRepair'; variables: Record<string, number> }
  | { type: 'writeElectre'; settings: ElectreSettings }
  | { type: 'writeRepresentation'; settings: RepresentationSettings };

/** Answers with the edit that puts a `NewStatement` into the model's open document. */
export const StatementRequest = new RequestType<ModelParams & { statement: string }, TextEdit, void>('moip/statement');

export type ExportContent =
  { format: ExportFormat; electre?: ElectreSettings; view?: object } | { format: 'png'; base64: string };

/** Writes an `ExportContent` to a file. */
export const ExportRequest = new RequestType<ModelParams & { content: string; path: string }, void, void>(
  'moip/export',
);

/** Converts one file into another, each in the format of its extension. Answers with what could not be carried. */
export const ConvertRequest = new RequestType<{ from: string; to: string }, string[], void>('moip/convert');
