import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../../base/input-error';
import type { Debugger } from '../../debugger/debugger';
import type { EvaluationScope } from '../../debugger/expressions/evaluate';
import type { Shown } from '../../debugger/expressions/show-expression';
import { addressSpaces } from '../../debugger/inspection/address-spaces';
import type { Inspector } from '../../debugger/inspection/inspector';
import { programVariables } from '../../debugger/inspection/program-data';
import { memoryReference } from '../memory';
import { memoryVariables } from './memory-variables';
import { dataVariables, shapeOf } from './program-variables';
import { registerVariables } from './register-variables';
import { timingVariables } from './timing-variables';
import { notationOf, type VariableNode, type VariableSource } from './variable-source';

/** What the responses that carry a value have in common. */
export type Value = Pick<
  DebugProtocol.Variable,
  'value' | 'type' | 'variablesReference' | 'indexedVariables' | 'memoryReference'
>;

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
    const scope = (name: string, source: VariableSource, presentationHint?: string): DebugProtocol.Scope => ({
      name,
      variablesReference: this.reference(name, source),
      presentationHint,
      expensive: false,
    });
    const [cpu, ...chips] = inspector
      .chips()
      .map(({ name }) => scope(name, registerVariables(inspector, [name]), 'registers'));
    const boardMemories = addressSpaces(session.machine).filter(({ offsetAt }) => offsetAt);
    return [
      cpu,
      ...(programVariables(session).length ? [scope('Program', dataVariables(session))] : []),
      scope('Timing', timingVariables(session)),
      ...chips,
      ...boardMemories.map((space) => scope(`Memory (${space.name})`, memoryVariables(session, space))),
    ];
  }

  list({
    variablesReference,
    filter,
    start = 0,
    count,
    format,
  }: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const { path, source } = this.lookUp(variablesReference);
    if (filter && filter !== (source.indexed ? 'indexed' : 'named')) return [];
    return source
      .list(notationOf(format))
      .slice(start, count ? start + count : undefined)
      .map((node) => this.variable(path, node));
  }

  set(
    { variablesReference, name, value, format }: DebugProtocol.SetVariableArguments,
    scope: EvaluationScope,
  ): Value {
    const { path, source } = this.lookUp(variablesReference);
    const find = (): VariableNode => {
      const node = source.list(notationOf(format)).find((each) => each.name === name);
      if (!node) throw new InputError(`there is no variable ${name}`);
      return node;
    };
    find();
    source.set(name, value, scope);
    return this.variable(path, find());
  }

  /** An expression's result, which can be opened if it is an array or a struct. */
  result({ text, memory, items, notation }: Shown): Value {
    const { children, ...shape } = items ? shapeOf(this.session, items, notation) : { children: undefined };
    return {
      ...shape,
      value: text,
      variablesReference: children
        ? this.reference(JSON.stringify([{ ...items, struct: items?.struct?.name }, notation]), children)
        : 0,
      memoryReference: memory && memoryReference(memory.address, memory.space),
    };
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
    const { children, name, value, type, indexedVariables, evaluateName, memoryReference, presentationHint } =
      node;
    const variablesReference = children ? this.reference(`${parent}\n${name}`, children) : 0;
    return {
      name,
      value,
      type,
      indexedVariables,
      evaluateName,
      memoryReference,
      presentationHint,
      variablesReference,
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
