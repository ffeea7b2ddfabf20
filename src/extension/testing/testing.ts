/** The Test Explorer and the gutter: Run, Debug, Coverage, and Run and Update Pictures. */
import * as vscode from 'vscode';
import { DEBUG_TYPE } from '../../project/configurations/configurations';
import { saveSources } from '../open-program';
import { LineCoverage } from './line-coverage';
import { selection } from './selection';
import { TestRun } from './test-run';
import { TestTree } from './test-tree';

const { Run, Debug, Coverage } = vscode.TestRunProfileKind;

export function registerTesting(extension: vscode.Uri): vscode.Disposable {
  const cli = vscode.Uri.joinPath(extension, 'dist', 'cli.js').fsPath;
  const controller = vscode.tests.createTestController('wyvern', 'Wyvern');
  const tree = new TestTree(controller);

  const addProfile = (
    label: string,
    kind: vscode.TestRunProfileKind,
    updatePictures = false,
  ): vscode.TestRunProfile =>
    controller.createRunProfile(
      label,
      kind,
      async (request) => {
        if (!(await saveSources('debug'))) return;
        const run = controller.createTestRun(request);
        const tests = new TestRun(run, selection(request, controller.items), tree);
        try {
          await tests.perform(cli, { updatePictures, coverage: kind === Coverage });
          if (kind === Debug && !run.token.isCancellationRequested) await debugOneOf(tests);
        } finally {
          run.end();
        }
      },
      !updatePictures,
    );

  addProfile('Run', Run);
  addProfile('Run and Update Pictures', Run, true);
  addProfile('Debug', Debug);
  addProfile('Coverage', Coverage).loadDetailedCoverage = (_run, file) =>
    Promise.resolve(file instanceof LineCoverage ? file.details() : []);
  return vscode.Disposable.from(tree, controller);
}

/** A session stays open when its test returns, so one is enough: the first that failed, or else the first. */
async function debugOneOf({ finished }: TestRun): Promise<void> {
  const test = (finished.find(({ failed }) => failed) ?? finished.at(0))?.item;
  const file = test?.parent?.uri;
  if (!test || !file) return;
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), {
    type: DEBUG_TYPE,
    request: 'launch',
    name: test.id,
    program: file.fsPath,
    test: test.id,
  });
}
