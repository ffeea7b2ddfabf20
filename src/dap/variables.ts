import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';
import { addressSpaces } from '../debugger/address-spaces';
import type { Debugger } from '../debugger/debugger';
import type { Inspector } from '../debugger/inspector';
import { memoryVariables } from './memory-variables';
import { registerVariables } from './register-variables';
import type { VariableNode, VariableSource } from './variable-source';

/** Scopes and variables. A reference stands for a path of names, so it stays good from stop to stop. */
export class Variables {
  private readonly references = new Map<string, number>();
  private readonly sources = new Map<number, { path: string; source: VariableSource }>();

  constructor(
    private readonly session: Debugger,
    private readonly inspector: Inspector,
  ) {}

  scopes(): DebugProtocol.Scope[] {
    const { session, inspector } = this;
    const chips = inspector.chips().map(({ name }) => ({
      name,
      variablesReference: this.reference(name, registerVariables(inspector, [name])),
      presentationHint: 'registers',
      expensive: false,
    }));
    const [, ...boardMemories] = addressSpaces(session.machine);
    const memories = boardMemories.map((space) => ({
      name: `Memory (${space.name})`,
      variablesReference: this.reference(space.name, memoryVariables(session, space)),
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

  dataId(reference: number, name: string): string {
    const dataId = this.lookUp(reference)
      .source.list()
      .find((node) => node.name === name)?.dataId;
    if (dataId === undefined)
      throw new InputError(`${name} cannot be watched on the bus; use a condition instead`);
    return dataId;
  }

  private variable(parent: string, node: VariableNode): DebugProtocol.Variable {
    const { children, name, value, evaluateName, memoryReference, presentationHint } = node;
    const variable = { name, value, evaluateName, memoryReference, presentationHint };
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
