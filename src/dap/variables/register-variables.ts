import { registerDataId } from '../../debugger/breakpoints/data-targets';
import { formatValue, showNumber } from '../../base/describe-number';
import type { RegisterPath } from '../../debugger/inspection/chips';
import type { Inspector } from '../../debugger/inspection/inspector';
import { memoryReference } from '../memory';
import type { VariableSource } from './variable-source';

/** A chip's registers, or a register's fields. */
export function registerVariables(inspector: Inspector, parent: RegisterPath): VariableSource {
  const inCpu = parent.length === 1 && parent[0] === 'CPU';
  return {
    list: (notation) =>
      inspector.children(parent).map(({ name, bits, value, meaning, fields, write }) => ({
        name,
        value: notation ? showNumber(value, bits, notation) : `${formatValue({ value, bits })} ${meaning}`,
        children: fields?.length ? registerVariables(inspector, [...parent, name]) : undefined,
        dataId: parent[0] === 'CPU' ? undefined : registerDataId([...parent, name]),
        evaluateName: inCpu ? name.toLowerCase() : undefined,
        memoryReference: inCpu && bits === 16 ? memoryReference(value) : undefined,
        presentationHint: write ? undefined : { attributes: ['readOnly'] },
      })),
    set: (name, text, scope) => inspector.set([...parent, name], text, scope),
  };
}
