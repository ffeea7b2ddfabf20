/** What a data breakpoint can watch. Its id is text that still means the same after a restart. */
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import type { AddressRange } from '../../boards/board';
import type { Machine } from '../../machine/machine';
import { evaluate, type EvaluationScope } from '../expressions/evaluate';
import { addressSpaces } from '../inspection/address-spaces';
import type { RegisterPath } from '../inspection/chips';
import { declaredItems } from '../inspection/program-data';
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
  const { spaceName = '', start = '', length } = parts;
  const space = addressSpaces(scope.machine).find(({ name }) => name === spaceName);
  if (!space) throw new InputError(`there is no memory "${spaceName}"`);
  const first = evaluate(start, scope);
  const isLabel = scope.sources.symbol(start)?.kind === 'label';
  const bytes = length === undefined ? sizeAt(isLabel ? first : undefined, scope) : Number(length);
  if (first < 0 || bytes < 1 || first + bytes > space.size) {
    throw new InputError(`${dataId} is not within ${hex16(0)}–${hex16(space.size - 1)}`);
  }

  const range = bytes > 1 ? `${hex16(first)}–${hex16(first + bytes - 1)}` : hex16(first);
  const { offsetAt } = space;
  if (!offsetAt) {
    const addresses = addressesOf({ first, last: first + bytes - 1 });
    return { description: isLabel ? `${start} (${range})` : range, addresses };
  }
  const reaches = (address: number): boolean => {
    const offset = offsetAt(address) ?? -1;
    return offset >= first && offset < first + bytes;
  };
  return { description: `${spaceName} ${range}`, addresses: boardAddresses(scope.machine), reaches };
}

function sizeAt(label: number | undefined, { sources }: EvaluationScope): number {
  const items = label === undefined ? undefined : declaredItems(sources.mapAt(label), label);
  return items ? items.count * items.itemSize : 1;
}

function addressesOf(range?: AddressRange): number[] {
  return range
    ? Array.from({ length: range.last - range.first + 1 }, (_, offset) => range.first + offset)
    : [];
}

function boardAddresses({ boards }: Machine): number[] {
  return boards.flatMap(({ ports, window }) => [ports, window].flatMap(addressesOf));
}
