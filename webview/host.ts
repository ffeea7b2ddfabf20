/** The page's only link to the extension. */
import type { Outcome, PageArguments, PageBodies, PageRequest } from '../src/protocol/page-requests';
import type { FromPage, ToPage } from '../src/protocol/panel-messages';
import type { Zoom } from './picture/geometry';

/** Outlives a reload of the page, as when its tab moves to another window. */
export interface PageState {
  /** The user's choice, and the names from which it was made. */
  display?: { name: string; among: string };
  zoom?: Zoom;
  expandedChips?: string[];
}

const api = acquireVsCodeApi<PageState>();

export function post(message: FromPage): void {
  api.postMessage(message);
}

export function onMessage(listener: (message: ToPage) => void): void {
  window.addEventListener('message', (event: MessageEvent<ToPage | null>) => {
    if (event.origin === window.origin && event.data) listener(event.data);
  });
}

const unanswered = new Map<number, (outcome: Outcome) => void>();
let lastId = 0;

onMessage((message) => {
  if (message.kind !== 'answer') return;
  unanswered.get(message.id)?.(message);
  unanswered.delete(message.id);
});

export function attempt<Request extends PageRequest>(
  request: Request,
  args: PageArguments<Request>,
  signal?: AbortSignal,
): Promise<Outcome<PageBodies[Request]>> {
  const id = ++lastId;
  post({ kind: 'ask', id, request, args });
  signal?.addEventListener('abort', () => post({ kind: 'cancel', id }));
  return new Promise((resolve) =>
    unanswered.set(id, (outcome) => resolve(outcome as Outcome<PageBodies[Request]>)),
  );
}

/** Undefined if the request fails, as when a newer one replaces it or the session ends. */
export async function ask<Request extends PageRequest>(
  request: Request,
  args: PageArguments<Request>,
): Promise<PageBodies[Request] | undefined> {
  return (await attempt(request, args)).body;
}

export function recall(): PageState {
  return api.getState() ?? {};
}

export function remember(change: PageState): void {
  api.setState({ ...recall(), ...change });
}
