import type { Pass } from '../../pass';
import { SourceError } from '../../source-error';
import { integer } from '../../symbols/evaluator';
import { scalarValue } from '../../symbols/value';

const counters = ['pc', 'put'] as const;

/** A new section starts where the current one finally ends, which only the last pass can tell. */
export function enterSection({ output, symbols }: Pass, name: string): void {
  const end = (counter: (typeof counters)[number]): number =>
    Number(symbols.read(`${counter} after ${output.section.name}`)?.value.scalar ?? 0);
  output.section = output.sections.get(name) ?? output.openSection(name, end('pc'), end('put'));
}

export function recordSectionEnds({ output, symbols }: Pass): void {
  for (const section of output.sections.values()) {
    for (const counter of counters) {
      const id = `${counter} after ${section.name}`;
      const value = scalarValue(section[counter], 0);
      symbols.define({ id, name: id, value, kind: 'hidden', at: undefined, pass: symbols.pass });
    }
  }
}

export function org(pass: Pass): void {
  const { pc, put, phases } = pass.output.section;
  const address = integer(pass.values(1)[0]) ?? pc;
  const offset = phases.reduce((sum, phase) => sum + phase.offset, 0);
  pass.output.origin(address, address < 0 ? put : address - offset);
}

export function put(pass: Pass): void {
  const [value] = pass.values(1);
  const address = integer(value) ?? pass.output.section.put;
  if (address < 0) throw new SourceError('The address cannot be negative', value.span);
  pass.output.section.put = address;
}

export function openPhase(pass: Pass): void {
  const { section } = pass.output;
  const address = integer(pass.values(1)[0]) ?? section.pc;
  section.phases.push({ offset: address - section.pc, directPage: section.directPage });
  section.pc = address;
}

export function closePhase({ output: { section } }: Pass): void {
  const phase = section.phases.pop();
  if (!phase) throw new SourceError('There is no PHASE for this to close');
  section.pc -= phase.offset;
  section.directPage = phase.directPage;
}
