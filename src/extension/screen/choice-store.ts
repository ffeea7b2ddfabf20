import * as vscode from 'vscode';
import { DEFAULT_CHOICES, type Choices } from '../../protocol/choices';
import { someChoices } from '../../protocol/panel-messages';

const KEY = 'screen.choices';

/** Keeps the panel's choices from one run of VS Code to the next. */
export class ChoiceStore implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<object | undefined>();
  /** Gives the chooser, where one was named. */
  readonly onDidChange = this.changes.event;
  current: Choices;

  constructor(private readonly storage: vscode.Memento) {
    this.current = { ...DEFAULT_CHOICES, ...someChoices.safeParse(storage.get(KEY)).data };
  }

  change(change: Partial<Choices>, chooser?: object): void {
    this.current = { ...this.current, ...change };
    void this.storage.update(KEY, this.current);
    this.changes.fire(chooser);
  }

  dispose(): void {
    this.changes.dispose();
  }
}
