import type * as vscode from 'vscode';

export interface SelectedFile {
  file: vscode.TestItem;
  uri: vscode.Uri;
  tests: vscode.TestItem[];
  /** Then tests that the tree does not know of are run too. */
  whole: boolean;
}

function itemsIn(collection: vscode.TestItemCollection): vscode.TestItem[] {
  return Array.from(collection, ([, item]) => item);
}

/** The tests that a request asks for, by file. */
export function selection(
  { include, exclude = [] }: vscode.TestRunRequest,
  roots: vscode.TestItemCollection,
): SelectedFile[] {
  return itemsIn(roots).flatMap((file) => {
    const asked = include?.includes(file) ?? true;
    const tests = itemsIn(file.children).filter(
      (test) => (asked || include?.includes(test)) && !exclude.includes(test),
    );
    const whole = asked && tests.length === file.children.size;
    return file.uri && !exclude.includes(file) && (whole || tests.length)
      ? { file, uri: file.uri, tests, whole }
      : [];
  });
}
