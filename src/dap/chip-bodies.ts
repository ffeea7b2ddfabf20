import type { ChipView, RegisterView } from '../chips/register-view';
import type { Inspector } from '../debugger/inspection/inspector';
import {
  chipSymbols,
  ESCAPE,
  isProgrammable,
  registerSymbol,
  splitName,
} from '../debugger/inspection/register-names';
import type { Sources } from '../debugger/source/sources';
import type { ChipBody, RegisterBody } from '../protocol/register-messages';

/** The CPU and every chip, for the register panel. */
export function chipBodies(inspector: Inspector, sources: Sources): ChipBody[] {
  const chips = inspector.chips();
  const dotted = sources.program.assembly.symbols.filter(({ name }) => name.includes('.'));
  const taken = new Set(dotted.map(({ name }) => name.toLowerCase()));
  const registerBody = (chip: ChipView, register: RegisterView): RegisterBody => {
    const { value, bits, meaning, swatches, namedBits = [], fields = [] } = register;
    const path = [chip.name, register.name];
    const spelling = `${chipSymbols(chip, chips)[0]}.${registerSymbol(register)}`;
    const expression = taken.has(spelling.toLowerCase()) ? ESCAPE + spelling : spelling;
    return {
      path,
      ...splitName(register),
      expression: isProgrammable(chip, register) ? expression : undefined,
      address: register.ports?.addresses[0],
      value,
      bits,
      meaning,
      previous: inspector.previous(path, register),
      warning: register.warning ?? false,
      editable: register.write !== undefined,
      swatches,
      namedBits: namedBits.map(({ bit, label, name, meaning, fixed }) => ({
        bit,
        label,
        name,
        meaning,
        editable: !fixed,
      })),
      fields: fields.map(({ name, value, bits, meaning, swatches }) => ({
        name,
        value,
        bits,
        meaning,
        swatches,
      })),
    };
  };
  return chips.map((chip) => {
    const { name, kind, summary, brief = summary, note, swatches, frame, registers } = chip;
    return {
      name,
      kind,
      summary: brief,
      note,
      swatches,
      frame,
      registers: registers.map((register) => registerBody(chip, register)),
    };
  });
}
