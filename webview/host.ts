/** The page's only link to the extension. */
import type { FromPage, ToPage } from '../src/extension/screen/panel-messages';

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

export function recall(): PageState {
  return api.getState() ?? {};
}

export function remember(change: PageState): void {
  api.setState({ ...recall(), ...change });
}
