/** What a data breakpoint can watch. Its id is text that still means the same after a restart. */
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import type { AddressRange } from '../../boards/board';
import type { Machine } from '../../machine/machine';
import { ROM_START } from '../../machine/memory';
import { evaluate, type EvaluationScope } from '../expressions/evaluate';
import { compileSubject } from '../expressions/subject';
import { splitFormat } from '../expressions/value-format';
import { addressSpaces } from '../inspection/address-spaces';
import type { RegisterPath } from '../inspection/chips';
import { isReachedAt, RAM } from '../inspection/homes';
import { sizeOf } from '../inspection/item-parts';
import { variableItems } from '../inspection/program-data';
import { registerNamed } from '../inspection/register-names';
import type { DataTarget } from './data-watch';
import { targetAtPath, writeTarget } from './register-targets';

const REGISTER = 'register:';
const MEMORY_ID = /^(?:(?<spaceName>[\w-]+\.[\w-]+):)?(?<start>.*?)(?:,\s*(?<length>\d+))?$/s;
const SEPARATOR = ' > ';

export function registerDataId(path: RegisterPath): string {
  return REGISTER + path.join(SEPARATOR);
}

/** `start` is an expression, perhaps after a board's memory and a colon. With no length, a label gives its own. */
export function memoryDataId(start: string, bytes?: number): string {
  return bytes === undefined ? start.trim() : `${start.trim()},${bytes}`;
}

/** Throws InputError where there is nothing to watch. */
export function dataTarget(dataId: string, scope: EvaluationScope): DataTarget {
  if (dataId.startsWith(REGISTER)) return targetAtPath(dataId.slice(REGISTER.length).split(SEPARATOR), scope);
  const named = registerNamed(dataId, scope);
  if (named) return writeTarget(`${named.prefix}.${named.symbol}`, named, scope.machine);
  const parts: Partial<Record<string, string>> = MEMORY_ID.exec(dataId)?.groups ?? {};
  const { spaceName, start = '', length } = parts;
  const bytes = length === undefined ? undefined : Number(length);
  return spaceName ? boardTarget(spaceName, start, bytes ?? 1, scope) : memoryTarget(start, bytes, scope);
}

function memoryTarget(text: string, length: number | undefined, scope: EvaluationScope): DataTarget {
  const { machine, sources } = scope;
  const { expression, format } = splitFormat(text, scope);
  const symbol = sources.program.symbol(expression);
  // A register itself is watched as CPU.X, so its bare name is free for a variable.
  const subject = symbol && variableItems(symbol, scope) ? `#${expression}` : expression;
  const { value: first, home, items } = compileSubject(subject, format, scope)();
  const bytes = length ?? (items ? sizeOf(items) : 1);
  const range = checkedRange(text, first, bytes, home === RAM ? machine.model.ramSize : 0x10000);
  const addresses = addressesOf({ first, last: first + bytes - 1 });
  if (!home) return { description: range, addresses };

  const description = home === RAM ? `${RAM} ${range}` : `${expression.replace(/^[#<>]/, '')} (${range})`;
  const isWatched = (address: number): boolean => address >= first && address < first + bytes;
  return {
    description,
    addresses: new Set(addresses.flatMap(inBothHalves)),
    reaches: (accessed) =>
      inBothHalves(accessed).some(
        (address) => isWatched(address) && isReachedAt(machine, { address, home }, accessed),
      ),
  };
}

/** P1, and 32K of RAM in the 64K map, put a byte in the other half of the CPU's map. */
function inBothHalves(address: number): number[] {
  return [address, address ^ ROM_START];
}

function boardTarget(spaceName: string, start: string, bytes: number, scope: EvaluationScope): DataTarget {
  const space = addressSpaces(scope.machine).find(({ name }) => name === spaceName);
  if (!space) throw new InputError(`there is no memory "${spaceName}"`);
  const first = evaluate(start, scope);
  const range = checkedRange(`${spaceName}:${start}`, first, bytes, space.size);
  const reaches = (address: number): boolean => {
    const offset = space.offsetAt?.(address) ?? -1;
    return offset >= first && offset < first + bytes;
  };
  return { description: `${spaceName} ${range}`, addresses: boardAddresses(scope.machine), reaches };
}

function checkedRange(text: string, first: number, bytes: number, size: number): string {
  if (first < 0 || bytes < 1 || first + bytes > size)
    throw new InputError(
      `${memoryDataId(text, bytes === 1 ? undefined : bytes)} is not within ${hex16(0)}–${hex16(size - 1)}`,
    );
  return bytes > 1 ? `${hex16(first)}–${hex16(first + bytes - 1)}` : hex16(first);
}

function addressesOf(range?: AddressRange): number[] {
  return range
    ? Array.from({ length: range.last - range.first + 1 }, (_, offset) => range.first + offset)
    : [];
}

function boardAddresses({ boards }: Machine): number[] {
  return boards.flatMap(({ ports, window }) => [ports, window].flatMap(addressesOf));
}
