import { Handles } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';
import { formatValue, type RegisterView } from '../chips/register-view';
import type { Inspector, RegisterPath } from '../debugger/inspector';
import { memoryReference } from './memory';

/** The chips as scopes and variables. A reference stands for a path, so it stays good from stop to stop. */
export class Variables {
  private readonly paths = new Handles<RegisterPath | undefined>();
  private readonly references = new Map<string, number>();

  scopes(inspector: Inspector): DebugProtocol.Scope[] {
    return inspector.chips().map(({ name }) => ({
      name,
      variablesReference: this.reference([name]),
      presentationHint: 'registers',
      expensive: false,
    }));
  }

  list(inspector: Inspector, reference: number): DebugProtocol.Variable[] {
    const path = this.path(reference);
    return inspector.children(path).map((register) => this.variable(path, register));
  }

  set(
    inspector: Inspector,
    { variablesReference, name, value }: DebugProtocol.SetVariableArguments,
  ): DebugProtocol.Variable {
    const parent = this.path(variablesReference);
    inspector.set([...parent, name], value);
    return this.variable(parent, inspector.register([...parent, name]));
  }

  private variable(parent: RegisterPath, register: RegisterView): DebugProtocol.Variable {
    const { name, bits, value, meaning, fields, write } = register;
    const isCpuRegister = parent.length === 1 && parent[0] === 'CPU';
    return {
      name,
      value: `${formatValue(register)} ${meaning}`,
      variablesReference: fields?.length ? this.reference([...parent, name]) : 0,
      evaluateName: isCpuRegister ? name.toLowerCase() : undefined,
      memoryReference: bits === 16 ? memoryReference(value) : undefined,
      presentationHint: write ? undefined : { attributes: ['readOnly'] },
    };
  }

  private reference(path: RegisterPath): number {
    const key = JSON.stringify(path);
    const reference = this.references.get(key) ?? this.paths.create(path);
    this.references.set(key, reference);
    return reference;
  }

  private path(reference: number): RegisterPath {
    const path = this.paths.get(reference);
    if (!path) throw new InputError(`there are no variables with the reference ${reference}`);
    return path;
  }
}
