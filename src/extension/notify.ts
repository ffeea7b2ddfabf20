/** Notifications, whose text may quote a source or a file's name. */
import * as vscode from 'vscode';

const BRIEFLY_MS = 5000;

/** VS Code would make `[text](command:…)` a link that runs the command, and has no escape for it. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', '] (');
}

export function showError(text: string): void {
  void vscode.window.showErrorMessage(withoutLinks(text));
}

export function showWarning(text: string): void {
  void vscode.window.showWarningMessage(withoutLinks(text));
}

export function showNote(text: string): void {
  void vscode.window.showInformationMessage(withoutLinks(text));
}

/** Whether the user pressed the button. */
export async function offer(text: string, button: string, asWarning = false): Promise<boolean> {
  const shown = withoutLinks(text);
  const { window } = vscode;
  return (
    (await (asWarning
      ? window.showWarningMessage(shown, button)
      : window.showInformationMessage(shown, button))) === button
  );
}

export function showNoMachine(): void {
  showNote('No machine is running. Press F5 in a 6809 source.');
}

/** In the status bar. `icon` is a codicon's name. */
export function showBriefly(icon: string, text: string): void {
  vscode.window.setStatusBarMessage(`$(${icon}) ${text}`, BRIEFLY_MS);
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
