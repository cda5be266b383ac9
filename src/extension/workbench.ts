// Small dealings with the window that several commands share.
import { homedir } from 'node:os';
import { join, parse, posix } from 'node:path';
import * as vscode from 'vscode';
import { exportName } from '../dashboard/messages.js';

/** The model that a command concerns: the one it was called on, or else the one in front of the user. */
export function targetModel(argument: unknown, activeDashboard: vscode.Uri | undefined): vscode.Uri {
  if (argument instanceof vscode.Uri && argument.scheme !== 'webview-panel') return argument;
  if (typeof argument === 'string') return vscode.Uri.parse(argument);
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const model = activeDashboard ?? editors.find((editor) => editor?.document.languageId === 'moip')?.document.uri;
  if (!model) throw new Error('Open a .moip file first, or make one with “MOIP: New model”.');
  return model;
}

export function fileNameOf(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

export function isShown(uri: vscode.Uri): boolean {
  return tabOf(uri) !== undefined;
}

/** Brings a model to the front in the group that holds it, so that it does not cover its dashboard. */
export async function showModel(uri: vscode.Uri, selection?: vscode.Range, preserveFocus = false): Promise<void> {
  const viewColumn = tabOf(uri)?.group.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(uri, { viewColumn, selection, preserveFocus });
}

/** Asks where to write a file, and suggests the source's own folder and name. */
export async function askForTarget(source: vscode.Uri, extension: string, title: string): Promise<string | undefined> {
  const { dir, name } = parse(source.fsPath);
  const folder = source.scheme === 'file' ? dir : defaultFolder();
  return askForPath(join(folder, exportName(name, extension)), title);
}

/** The answer has the suggestion's extension. */
export async function askForPath(suggestion: string, title: string): Promise<string | undefined> {
  const extension = parse(suggestion).ext.slice(1);
  const filters = { [extension.toUpperCase()]: [extension] };
  const target = await vscode.window.showSaveDialog({ defaultUri: vscode.Uri.file(suggestion), title, filters });
  if (target && target.scheme !== 'file') throw new Error('Choose a folder on the machine that runs the extension.');
  return target?.fsPath;
}

export function defaultFolder(): string {
  return vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file')?.uri.fsPath ?? homedir();
}

/** Shows what an action throws as a plain message. */
export async function reportErrors(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)));
  }
}

/** A notification turns `[text](target)` into a link, which a name from a model must not become. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}

function tabOf(uri: vscode.Uri): vscode.Tab | undefined {
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .find(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString());
}
