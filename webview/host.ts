/** The page's only link to the extension. */
import type { PictureArguments, PictureBodies, PictureRequest } from '../src/protocol/picture-messages';
import type { FromPage, ToPage } from '../src/protocol/panel-messages';

/** Outlives a reload of the page, as when its tab moves to another window. */
export interface PageState {
  /** The user's choice, and the names from which it was made. */
  display?: { name: string; among: string };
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

const unanswered = new Map<number, (body: unknown) => void>();
let lastId = 0;

onMessage((message) => {
  if (message.kind !== 'answer') return;
  unanswered.get(message.id)?.(message.body);
  unanswered.delete(message.id);
});

/** Undefined if there is no session to answer. */
export function ask<Request extends PictureRequest>(
  request: Request,
  args: PictureArguments<Request>,
): Promise<PictureBodies[Request] | undefined> {
  post({ kind: 'ask', id: ++lastId, request, args });
  return new Promise((resolve) =>
    unanswered.set(lastId, (body) => resolve(body as PictureBodies[Request] | undefined)),
  );
}

export function recall(): PageState {
  return api.getState() ?? {};
}

export function remember(change: PageState): void {
  api.setState({ ...recall(), ...change });
}
