import { InputError } from '../../base/input-error';
import type { Operation } from '../operation';
import type { Pass } from '../pass';
import { SourceError } from '../source-error';
import { integer, string } from '../symbols/evaluator';
import type { Value } from '../symbols/value';

function readFile<T>(pass: Pass, name: Value, read: (path: string) => T): T {
  const subject = string(name);
  try {
    const path = pass.files.find(subject, pass.line.file.path, pass.dialect.includesFromMainFolder);
    if (path !== undefined) {
      pass.report.include(path, name.span);
      return read(path);
    }
  } catch (error) {
    throw error instanceof InputError ? new SourceError(error.message, name.span) : error;
  }
  throw new SourceError(
    `Cannot find "${subject}"; check its name, or add its folder to the include paths`,
    name.span,
    { code: 'missing-file', subject },
  );
}

export const includeDirective: Operation = {
  syntax: 'path',
  inStruct: true,
  run(pass) {
    const [name] = pass.values(1);
    const { path, lines } = readFile(pass, name, (found) => ({
      path: found,
      lines: pass.files.lines(found),
    }));
    const { section } = pass.output;
    pass.enter('include', path, lines);
    pass.output.section = section;
  },
};

/** The path may be followed by a start, negative to count from the end, and a length. */
export const includebinDirective: Operation = {
  syntax: 'path',
  makes: 'data',
  run(pass) {
    const [name, ...range] = pass.values(1, 3);
    const bytes = readFile(pass, name, (path) => pass.files.bytes(path));
    const numbers = range.map(integer);
    const offset = numbers.at(0) ?? 0;
    const start = offset < 0 ? bytes.length + offset : offset;
    const length = numbers.at(1) ?? bytes.length - start;
    if (start < 0 || length < 0 || start + length > bytes.length) {
      throw new SourceError(`That range is outside the file, which has ${bytes.length} bytes`, range[0].span);
    }
    for (const byte of bytes.subarray(start, start + length)) pass.output.byte(byte);
  },
};
