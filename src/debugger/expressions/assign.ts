/** Assignment to a register or to memory, from the console, a watch or the Variables pane. */
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { isCpuRegister } from '../../chips/mc6809/register-names';
import type { Debugger } from '../debugger';
import { addressSpaces } from '../inspection/address-spaces';
import { readItem } from '../inspection/data-items';
import { beyond, locate, type Place, RAM } from '../inspection/homes';
import { type Items, numbersIn } from '../inspection/item-parts';
import { describeNumber, fitted } from '../../base/describe-number';
import type { Inspector } from '../inspection/inspector';
import { registerNamed } from '../inspection/register-names';
import { compileTarget, evaluate, type EvaluationScope } from './evaluate';
import { compileSubject, memoryCall } from './subject';
import { splitFormat } from './value-format';

/** The two sides of `target = value`; nothing for any other text. */
export function splitAssignment(text: string): { target: string; value: string } | undefined {
  const sides = /^((?:'.'?|[^='"])*?)(?<![!<>'])=(?!=)(.*)$/s.exec(text);
  return sides ? { target: sides[1].trim(), value: sides[2] } : undefined;
}

export function assign(
  target: string,
  value: string,
  scope: EvaluationScope,
  { session, inspector }: { session: Debugger; inspector: Inspector },
): void {
  const { expression, format } = splitFormat(target, scope);
  const call = memoryCall(expression);
  const { items, value: before, bits = 16 } = compileSubject(expression, format, scope)();
  const named = registerNamed(expression, scope);
  if (items) {
    const room =
      format.text && format.count === undefined ? { ...items, count: 0x10000 - items.address } : items;
    if (format.text === 'vdg') throw new InputError('screen codes are set as bytes; use the format b');
    assignItems(expression, room, value, scope, session);
  } else if (isCpuRegister(expression.toLowerCase())) {
    inspector.set(['CPU', expression.toUpperCase()], withoutReadings(value, before, bits), scope);
  } else if (named) {
    const [path, typed] = [[named.chip.name, named.register.name], withoutReadings(value, before, bits)];
    if (named.bit) inspector.setBit(path, named.bit.bit, fitted(evaluate(typed, scope), 1, named.symbol));
    else inspector.set(path, typed, scope);
  } else if (call) {
    const { address, home } = compileTarget(call.argument, scope)();
    assignItems(expression, { address, home, itemSize: call.itemSize, count: 1 }, value, scope, session);
  } else {
    throw new InputError(
      `${expression} is not a register or a variable; to change memory there, set byte(${expression}) or word(${expression})`,
    );
  }
}

/** `text` is an expression for each item or field, with commas between, or for bytes a quoted string. All are written or none. */
export function assignItems(
  name: string,
  items: Items,
  text: string,
  scope: EvaluationScope,
  session: Debugger,
): void {
  const typed = text.trim().replace(/^\$[\dA-F]{4} (?:holds |(?=\{))/, '');
  if (items.struct && typed.startsWith('{'))
    throw new InputError(`open ${name} and set a field, or give it numbers with commas between`);
  const values =
    items.count === 1 && !items.struct && !/^".*"$/.test(typed)
      ? [evaluate(withoutReadings(typed, readItem(session.machine, items), 8 * items.itemSize), scope)]
      : listOf(typed, items, scope);
  const numbers = numbersIn(items);
  const writes = values.flatMap((value, index) => {
    const next = numbers.next();
    if (next.done) throw new InputError(`${name} has room for ${index}, not ${values.length}`);
    const { itemSize } = next.value;
    const bits = fitted(value, 8 * itemSize, (items.struct && next.value.name) ?? name);
    return Array.from({ length: itemSize }, (_, byte) => ({
      place: beyond(next.value, byte),
      byte: (bits >>> (8 * (itemSize - 1 - byte))) & 0xff,
    }));
  });
  writeBytes(writes, session);
}

function writeBytes(writes: readonly { place: Place; byte: number }[], session: Debugger): void {
  const [cpu, ram] = addressSpaces(session.machine);
  const pokes = writes.map(({ place, byte }) => {
    const { address } = place;
    const memory = locate(session.machine, place)?.memory;
    if (memory === undefined ? !cpu.writable(address) : memory !== RAM)
      throw new InputError(`there is no RAM at ${hex16(address)}, so nothing was written`);
    return () => (memory ? ram : cpu).poke(address, byte);
  });
  session.edit(() => pokes.forEach((poke) => poke()));
}

function listOf(text: string, { itemSize }: Items, scope: EvaluationScope): number[] {
  const quoted = /^"(.*)"$/.exec(text)?.[1];
  if (quoted !== undefined && itemSize === 1)
    return Array.from(unescaped(quoted), (character) => character.charCodeAt(0));
  const asShown = /^\$[\da-f]+(?: \$[\da-f]+)*(?=(?: …)?(?: ".*")?$)/i.exec(text)?.[0];
  return (asShown?.split(' ') ?? text.split(/(?<!'),/)).map((item) => evaluate(item, scope));
}

function unescaped(text: string): string {
  return text.replace(/\\(x[\da-f]{2}|.)/gi, (_, escape: string) =>
    escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : escape.replace('r', '\r').replace('n', '\n'),
  );
}

/** An editor starts with the value as shown, so its old readings may be left after the new hex. */
function withoutReadings(text: string, before: number, bits: number): string {
  const readings = describeNumber(before, bits);
  const [, hex = '', rest] = /^\s*(\$[\da-f]+) (.*?)\s*$/i.exec(text) ?? [];
  return rest === readings || rest === `(${readings})` ? hex : text;
}
