import { isError } from '../assembler/assembly';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { formatFailure } from './format-failure';
import type { FileResult } from './results';

/** XML cannot hold these even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function counts(results: readonly FileResult[]): Record<string, string | number> {
  const tests = results.flatMap((result) => result.tests);
  const errors = results.filter(({ diagnostics }) => diagnostics.some(isError)).length;
  return {
    tests: tests.length + errors,
    failures: tests.filter(({ failure }) => failure).length,
    errors,
    time: tests.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
}

/** A suite for each file. A file whose tests cannot be run has one case, with its errors. */
export function toJunit(results: readonly FileResult[], showPath: (path: string) => string): string {
  const suites = results.map((result) => {
    const classname = showPath(result.path);
    const cases = result.tests.map(({ name, at, seconds, failure }) =>
      element(
        'testcase',
        { name, classname, file: showPath(at.file), line: at.line, time: seconds.toFixed(3) },
        failure && element('failure', { message: failure.message }, escape(formatFailure(failure, showPath))),
      ),
    );
    const errors = result.diagnostics.filter(isError);
    if (errors.length) {
      const text = errors.map((error) => formatDiagnostic(error, showPath)).join('\n');
      const error = element('error', { message: errors[0].message }, escape(text));
      cases.push(element('testcase', { name: classname, classname }, error));
    }
    const content = `${cases.map((each) => `\n    ${each}`).join('')}\n  `;
    return `\n  ${element('testsuite', { name: classname, ...counts([result]) }, content)}`;
  });
  const root = element('testsuites', { name: 'wyvern', ...counts(results) }, `${suites.join('')}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
