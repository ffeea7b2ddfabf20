import { existsSync, statSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { isError } from '../assembler/assembly';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { InputError } from '../base/input-error';
import { parseNumber } from '../base/parse-number';
import { nodeFiles, systemReason } from '../host/node/node-files';
import { type Output, writeInFolder } from '../host/node/write-output';
import { nativePath } from '../host/paths';
import { FileIdentities } from '../host/same-file';
import { hasWildcards, matchesOf } from '../host/wildcards';
import { MACHINE_NAMES } from '../machine/models';
import type { Settings } from '../project/settings';
import { isTestFile } from '../project/test-routines';
import { Coverage, totals } from '../testing/coverage';
import { formatFailure } from '../testing/format-failure';
import { toJunit } from '../testing/junit';
import { toLcov } from '../testing/lcov';
import type { FileResult, TestResult } from '../testing/results';
import { runFile } from '../testing/run-file';
import { testFilesIn } from '../testing/test-files';
import { DEFAULT_CYCLE_LIMIT } from '../testing/test-rig';
import { addBuildOptions, type BuildOptions, settingsFrom } from './build-options';
import { ExitStatus } from './exit-status';
import { examples } from './help-examples';
import { boardSpec, repeatable } from './option-values';
import { saveOutputs } from './save-outputs';
import { print, printError } from './terminal';
import { absolute, shortPath } from './working-folder';

interface TestOptions extends BuildOptions, Pick<Settings, 'machine'> {
  filter?: string;
  cycleLimit: number;
  updatePictures?: boolean;
  junit?: string;
  lcov?: string;
  board?: string[];
  rom?: string[];
}

export function addTestCommand(wyvern: Command): void {
  const command = wyvern
    .command('test')
    .description('run the test_ routines in *.test.asm files')
    .argument('[paths...]', 'test files, or folders to search (default: this folder)')
    .addHelpText(
      'after',
      examples({
        test: 'every test under this folder',
        'test score.test.asm --filter carry': 'some tests of one file',
        'test --junit out.xml --lcov lcov.info': 'with reports for CI',
      }),
    )
    .optionsGroup('Tests:')
    .option('--filter <text>', 'run only the tests whose names contain this')
    .option('--cycle-limit <n>', 'fail a test that has not returned by then', cycleCount, DEFAULT_CYCLE_LIMIT)
    .option('--update-pictures', 'save each picture that differs as the expected one')
    .option('--junit <file>', 'write the results as JUnit XML')
    .option('--lcov <file>', 'write line and branch coverage as LCOV')
    .optionsGroup('Machine:')
    .addOption(new Option('--machine <name>', 'the machine (default: dragon32)').choices(MACHINE_NAMES))
    .option('--rom <file>', 'a system ROM in place of the built-in firmware', repeatable(String))
    .option('--board <name[:k=v,...]>', 'fit a board; repeatable', repeatable(boardSpec))
    .optionsGroup('Assembler:');
  addBuildOptions(command).action(test);
}

function cycleCount(text: string): number {
  const cycles = parseNumber(text);
  if (!cycles || cycles < 0) throw new InvalidArgumentError('The limit must be a number of cycles above 0.');
  return cycles;
}

function test(paths: string[], options: TestOptions): void {
  const { filter = '', cycleLimit, updatePictures } = options;
  const searched = paths.length ? paths : ['.'];
  const coverage = options.lcov === undefined ? undefined : new Coverage(nodeFiles);
  const settings = settingsFrom(
    { machine: options.machine, boards: options.board, rom: options.rom },
    options,
  );

  const identities = new FileIdentities(nodeFiles);
  const found = new Map(searched.flatMap(filesAt).map((path) => [identities.key(path), path]));
  const results = [...found.values()].map((path) => {
    let announced = false;
    const result = runFile(path, {
      files: nodeFiles,
      writeFile: writeInFolder,
      settings,
      cycleLimit,
      updatePictures,
      coverage,
      selects: (name) => name.toLowerCase().includes(filter.toLowerCase()),
      finished(outcome) {
        if (!announced) print(showPath(path));
        announced = true;
        printTest(outcome);
      },
    });
    for (const diagnostic of result.diagnostics) printError(formatDiagnostic(diagnostic, showPath));
    return result;
  });

  const tests = results.flatMap((result) => result.tests);
  const broken = results.filter(({ diagnostics }) => diagnostics.some(isError));
  if (tests.length + broken.length === 0) {
    throw new InputError(
      results.length
        ? `no test's name contains "${filter}"`
        : `no tests were found: there is no *.test.asm file in ${paths.join(', ') || 'this folder'}`,
    );
  }
  printSummary(tests, broken, coverage);
  if (broken.length || tests.some(({ failure }) => failure)) process.exitCode = ExitStatus.InputAtFault;
  const reports: Output[] = [];
  const { junit, lcov } = options;
  if (junit !== undefined) reports.push({ path: junit, data: toJunit(results, showPath), makesFolder: true });
  if (lcov !== undefined && coverage)
    reports.push({ path: lcov, data: toLcov(coverage.files(), showPath), makesFolder: true });
  saveOutputs(reports, { 'a file that the tests read': results.flatMap(({ inputs }) => inputs) });
}

function filesAt(given: string): string[] {
  const path = absolute(given);
  if (hasWildcards(given) && !existsSync(path)) {
    return matchesOf(path, nodeFiles).flatMap((match) =>
      match.endsWith('/') ? testFilesIn(match, nodeFiles) : [match].filter(isTestFile),
    );
  }
  let isFolder;
  try {
    isFolder = statSync(path).isDirectory();
  } catch (error) {
    throw new InputError(`cannot read ${given}: ${systemReason(error)}`);
  }
  if (isFolder) return testFilesIn(path, nodeFiles);
  if (isTestFile(path)) return [path];
  throw new InputError(`${given} is not a test file: its name must end in .test.asm`);
}

function showPath(path: string): string {
  const short = shortPath(path);
  return short.startsWith('../') ? nativePath(path) : short;
}

function printTest({ name, cycles, failure, updated, logged }: TestResult): void {
  print(`  ${failure ? 'FAIL' : 'ok  '}  ${name} (${cycles} cycles)`);
  for (const line of logged) print(`        ${line}`);
  for (const path of updated) print(`        saved ${showPath(path)}`);
  if (failure) printError(formatFailure(failure, showPath));
}

function printSummary(tests: TestResult[], broken: FileResult[], coverage?: Coverage): void {
  const failed = tests.filter(({ failure }) => failure).length;
  const unrun = broken.length ? `, ${broken.length} ${broken.length > 1 ? 'files' : 'file'} with errors` : '';
  print(`\n${tests.length - failed} passed, ${failed} failed${unrun}`);
  if (!coverage) return;
  const { lines, branches } = totals(coverage.files().flatMap((file) => file.lines));
  print(`Covered ${lines.hit} of ${lines.found} lines and ${branches.hit} of ${branches.found} branches`);
}
