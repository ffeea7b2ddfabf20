import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import {
  PATCH_REQUEST,
  type PatchArguments,
  type PatchBody,
  TIMING_REQUEST,
  type TimingBody,
} from '../dap/custom-messages';
import { isSource } from './language/languages';
import { offer, showBriefly } from './notify';
import { replay } from './replay-commands';
import type { Sessions } from './sessions';

/** Restart saves the sources first. This is how long it is given to follow, before one is offered. */
const RESTART_FOLLOWS_MS = 500;
/** Long enough for the rest of a Save All. A restart that comes later still takes the replay's place. */
const SAVES_SETTLE_MS = 100;

interface Activity {
  restarts: number;
  unpatchedSaves: number;
}

const activities = new WeakMap<vscode.DebugSession, Activity>();
const savingQuietly = new Set<vscode.TextDocument>();

/** Saving a source puts it into each running program that it belongs to: by a patch, or else by a replay. */
export function patchOnSave(sessions: Sessions): vscode.Disposable {
  const autoSaving = new WeakSet<vscode.TextDocument>();
  return vscode.Disposable.from(
    vscode.workspace.onWillSaveTextDocument(({ document, reason }) => {
      if (reason === vscode.TextDocumentSaveReason.AfterDelay) autoSaving.add(document);
      else autoSaving.delete(document);
    }),
    vscode.workspace.onDidSaveTextDocument((document) => {
      const inPassing = autoSaving.delete(document);
      if (savingQuietly.has(document) || !isOn('patchOnSave', document.uri)) return;
      for (const { debug } of sessions.all()) void takeEffect(debug, document.uri, inPassing);
    }),
    sessions.onMessage(({ session, message }) => {
      if (message.type === 'response' && message.command === 'restart') activityOf(session.debug).restarts++;
    }),
  );
}

/** For a change that no patch can make. False if the document cannot be saved. */
export async function saveAndRestart(
  document: vscode.TextDocument,
  debug: vscode.DebugSession,
): Promise<boolean> {
  if (!(await saveQuietly(document))) return false;
  await restart(debug);
  return true;
}

/** With no patch or replay to follow. */
export async function saveSourcesQuietly(): Promise<void> {
  const sources = vscode.workspace.textDocuments.filter(
    (document) => document.isDirty && !document.isUntitled && isSource(document),
  );
  await Promise.all(sources.map(saveQuietly));
}

async function saveQuietly(document: vscode.TextDocument): Promise<boolean> {
  savingQuietly.add(document);
  try {
    return await document.save();
  } finally {
    savingQuietly.delete(document);
  }
}

function isOn(setting: 'patchOnSave' | 'replayOnSave', uri: vscode.Uri): boolean {
  return vscode.workspace.getConfiguration('wyvern', uri).get<boolean>(setting, true);
}

function activityOf(debug: vscode.DebugSession): Activity {
  const activity = activities.get(debug) ?? { restarts: 0, unpatchedSaves: 0 };
  activities.set(debug, activity);
  return activity;
}

/** A save `inPassing` is one that auto-save has made in a pause in the typing. */
async function takeEffect(debug: vscode.DebugSession, uri: vscode.Uri, inPassing: boolean): Promise<void> {
  const activity = activityOf(debug);
  const { restarts } = activity;
  const obstacle = await patch(debug, uri.fsPath, () => activity.restarts !== restarts);
  if (obstacle === undefined) return;
  const save = ++activity.unpatchedSaves;
  const overtaken = (): boolean => activity.restarts !== restarts || activity.unpatchedSaves !== save;

  let problem = `cannot be patched: ${obstacle}`;
  if (isOn('replayOnSave', uri)) {
    await setTimeout(SAVES_SETTLE_MS);
    // A stop moves the editor's cursor, which must not happen under the user's fingers.
    if (overtaken() || (inPassing && !(await isRunning(debug)))) return;
    const refusal = await replay(debug);
    if (refusal === undefined) return;
    problem = `cannot be replayed: ${refusal}`;
  }
  await setTimeout(RESTART_FOLLOWS_MS);
  if (!overtaken() && (await offer(`${debug.name} ${problem}.`, 'Restart'))) await restart(debug);
}

/** Gives the reason if the source is sound but a patch will not do. */
async function patch(
  debug: vscode.DebugSession,
  path: string,
  hasRestarted: () => boolean,
): Promise<string | undefined> {
  let result: PatchBody;
  try {
    result = (await debug.customRequest(PATCH_REQUEST, { path } satisfies PatchArguments)) as PatchBody;
  } catch {
    // The errors are in Problems and the Debug Console, and the old program runs on.
    if (!hasRestarted()) showBriefly('error', 'Not patched: the source has errors');
    return undefined;
  }
  if ('needsRestart' in result) return result.needsRestart;
  if (result.patched) showBriefly('check', `Patched ${debug.name}`);
  return undefined;
}

async function isRunning(debug: vscode.DebugSession): Promise<boolean> {
  try {
    return ((await debug.customRequest(TIMING_REQUEST, {})) as TimingBody).running;
  } catch {
    // The session has ended.
    return false;
  }
}

async function restart({ id }: vscode.DebugSession): Promise<void> {
  await vscode.commands.executeCommand('workbench.action.debug.restart', undefined, { sessionId: id });
}
