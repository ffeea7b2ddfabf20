/** Assertions on registers, memory and cycles. */
import { hex16, hex8 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { compile, compileTarget, type EvaluationScope, type Term } from '../expressions/evaluate';
import { fitted } from '../../base/describe-number';
import { beyond, peekAt } from '../inspection/homes';
import type { Check } from './check';
import { unquote } from './quoted';

const LIST_ITEM = /(?:"(?:\\.|[^"\\])*"|'.'?|[^,])+/g;

function showTerm({ text, read }: Term): string {
  const value = read();
  if (value < 10 || /^(cycles|beam\..*)$/i.test(text)) return `${text} = ${value}`;
  return `${text} = ${value} (${value > 0xff ? hex16(value) : hex8(value)})`;
}

export function expressionCheck(text: string, scope: EvaluationScope): Check {
  const terms: Term[] = [];
  const holds = compile(text, scope, terms);
  return () => (holds() ? undefined : { values: [...new Set(terms.map(showTerm))] });
}

/** `bytes(address) == 1, 2, "text"`. */
export function bytesCheck(address: string, list: string, scope: EvaluationScope): Check {
  const start = compileTarget(address, scope);
  const items = (list.match(LIST_ITEM) ?? []).flatMap((item) =>
    item.trim().startsWith('"')
      ? Array.from(unquote(item.trim()), (character) => () => character.charCodeAt(0))
      : [compile(item, scope)],
  );
  if (items.length === 0) throw new InputError('expected at least one byte to compare');
  return () => {
    const from = start();
    const expected = items.map((item) => fitted(item(), 8, 'a byte'));
    const actual = expected.map((_, offset) => peekAt(scope.machine, beyond(from, offset)));
    const differs = actual.findIndex((byte, offset) => byte !== expected[offset]);
    if (differs < 0) return undefined;
    return {
      values: [
        `expected ${expected.map(hex8).join(' ')}`,
        `actual   ${actual.map(hex8).join(' ')}`,
        `the first difference is at ${hex16(from.address + differs)}`,
      ],
    };
  };
}
