import { elseDirective, endifDirective, ifDirective } from '../../conditionals';
import { type Operation, operationTable } from '../../operation';
import type { Name } from '../../parsing/syntax';
import type { Pass } from '../../pass';
import { Pragma } from '../../pragmas';
import { SourceError } from '../../source-error';
import { integer, string } from '../../symbols/evaluator';
import { findPragma } from './pragma-names';

function comparing(holds: (value: number) => boolean): Operation {
  return ifDirective('expressions', (pass) => {
    const [operand] = pass.operands(1);
    const { evaluator } = pass;
    const value =
      pass.pragmas & Pragma.CondUndefZero ? evaluator.lenient(operand) : evaluator.operand(operand);
    const number = integer(value);
    if (number === undefined) return false;
    if (!pass.knows(value))
      throw new SourceError('A condition can use only symbols that are defined above it', operand);
    return holds(number);
  });
}

/** The names in `one|two`. */
function alternatives(pass: Pass): Name[] {
  const [{ start, end }] = pass.operands(1);
  return Array.from(pass.line.text.slice(start, end).matchAll(/[^|]+/g), ({ 0: text, index }) => ({
    text,
    start: start + index,
    end: start + index + text.length,
  }));
}

function anyDefined(pass: Pass): boolean {
  return alternatives(pass).filter((name) => pass.names.read(name, true)).length > 0;
}

function anyPragma(pass: Pass): boolean {
  return alternatives(pass).some((name) => {
    const found = findPragma(name.text);
    if (!found) throw new SourceError(`"${name.text}" is not a pragma that Wyvern knows`, name);
    return ((pass.pragmas & found.bit) !== 0) === found.sets;
  });
}

/** `ifstr eq,a,b`. An `i` before `eq` or `ne` ignores case; `p` or `s` compares a prefix or suffix of a given length. */
function compareStrings(pass: Pass): boolean {
  const [test, ...rest] = pass.values(2, 4);
  const parts = /^(i?)([ps]?)(eq|ne)$/.exec(string(test).toLowerCase());
  if (!parts) throw new SourceError('Expected a comparison such as eq, ne, ieq, peq or seq', test.span);
  const [, caseless, side, relation] = parts;
  const words = rest.map(string);
  const length = side ? Number(words.shift()) : Infinity;
  const [a, b] = [words.at(0) ?? '', words.at(1) ?? '']
    .map((text) => (side === 's' ? text.slice(Math.max(0, text.length - length)) : text.slice(0, length)))
    .map((text) => (caseless ? text.toLowerCase() : text));
  return (a === b) === (relation === 'eq');
}

function alwaysTrue(pass: Pass): boolean {
  pass.report.warning(`lwasm takes ${pass.fields.keyword.toUpperCase()} as always true`);
  return true;
}

export const conditions = operationTable({
  'if ifne': comparing((value) => value !== 0),
  ifeq: comparing((value) => value === 0),
  ifgt: comparing((value) => value > 0),
  ifge: comparing((value) => value >= 0),
  iflt: comparing((value) => value < 0),
  ifle: comparing((value) => value <= 0),
  ifdef: ifDirective('words', anyDefined),
  ifndef: ifDirective('words', (pass) => !anyDefined(pass)),
  'ifpragma ifopt': ifDirective('words', anyPragma),
  ifstr: ifDirective('words', compareStrings),
  'ifp1 ifp2': ifDirective('none', alwaysTrue),
  else: elseDirective,
  'endc endif': endifDirective,
});
