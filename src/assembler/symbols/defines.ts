import { InputError } from '../../base/input-error';
import type { Pass } from '../pass';
import { SourceLine } from '../reading/source-line';
import { SourceError } from '../source-error';

/** Defines the settings' symbols before a pass, in order, as if by SET. An empty value is 1. */
export function applyDefines(pass: Pass, defines: Readonly<Record<string, string>>): void {
  const { dialect, evaluator, names, report } = pass;
  for (const [name, given] of Object.entries(defines)) {
    const text = given.trim() || '1';
    const refuse = (cause: string): InputError =>
      new InputError(`Cannot define ${name} as "${text}": ${cause}`);
    if (!dialect.symbolPattern.test(name)) throw refuse(`"${name}" cannot be a symbol's name`);
    pass.line = new SourceLine(pass.line.file, 1, text);
    try {
      const { list } = dialect.parseOperands(text, 0, 'expressions', pass.pragmas);
      if (list.length !== 1 || list[0].end < text.length)
        throw refuse(`that is not one ${dialect.name} expression`);
      const value = evaluator.operand(list[0]);
      if (report.diagnostics.length > 0) throw refuse(report.diagnostics[0].message);
      names.define(name, value, 'variable');
    } catch (error) {
      throw error instanceof SourceError ? refuse(error.message) : error;
    }
  }
  // The names in those values are in no file.
  report.occurrences.length = 0;
}
