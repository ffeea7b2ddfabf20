import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';
import { addressSpaces } from '../debugger/address-spaces';
import { memoryVariables } from './memory-variables';
import { registerVariables } from './register-variables';
import type { Run } from './run';
import type { VariableNode, VariableSource } from './variable-source';

/** Scopes and variables. A reference stands for a path of names, so it stays good from stop to stop. */
export class Variables {
  private readonly references = new Map<string, number>();
  private readonly sources = new Map<number, { path: string; source: VariableSource }>();

  scopes({ inspector, session }: Run): DebugProtocol.Scope[] {
    const chips = inspector.chips().map(({ name }) => ({
      name,
      variablesReference: this.reference(name, registerVariables(inspector, [name])),
      presentationHint: 'registers',
      expensive: false,
    }));
    const [, ...boardMemories] = addressSpaces(session.machine);
    const memories = boardMemories.map((space) => ({
      name: `Memory (${space.name})`,
      variablesReference: this.reference(space.name, memoryVariables(space)),
      expensive: false,
    }));
    return [...chips, ...memories];
  }

  list(reference: number): DebugProtocol.Variable[] {
    const { path, source } = this.lookUp(reference);
    return source.list().map((node) => this.variable(path, node));
  }

  set({
    variablesReference,
    name,
    value,
  }: DebugProtocol.SetVariableArguments): DebugProtocol.Variable | undefined {
    this.lookUp(variablesReference).source.set(name, value);
    return this.list(variablesReference).find((variable) => variable.name === name);
  }

  private variable(parent: string, { children, ...variable }: VariableNode): DebugProtocol.Variable {
    return {
      ...variable,
      variablesReference: children ? this.reference(`${parent}\n${variable.name}`, children) : 0,
    };
  }

  private reference(path: string, source: VariableSource): number {
    const reference = this.references.get(path) ?? this.references.size + 1;
    this.references.set(path, reference);
    this.sources.set(reference, { path, source });
    return reference;
  }

  private lookUp(reference: number): { path: string; source: VariableSource } {
    const found = this.sources.get(reference);
    if (!found) throw new InputError(`there are no variables with the reference ${reference}`);
    return found;
  }
}
