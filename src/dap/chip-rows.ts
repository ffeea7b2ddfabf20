import { formatValue } from '../base/describe-number';
import type { RegisterView } from '../chips/register-view';
import type { RegisterPath } from '../debugger/inspection/chips';
import type { Inspector } from '../debugger/inspection/inspector';
import type { ChipsBody, RegisterRow } from './custom-messages';

/** Every chip but the CPU, which the Variables pane shows. */
export function chipRows(inspector: Inspector): ChipsBody['chips'] {
  const rows = (parent: RegisterPath, registers: readonly RegisterView[] = []): RegisterRow[] =>
    registers.map((register) => {
      const path = [...parent, register.name];
      const previous = inspector.previous(path, register);
      return {
        name: register.name,
        value: formatValue(register),
        meaning: register.meaning,
        previous: previous === undefined ? undefined : formatValue({ value: previous, bits: register.bits }),
        warning: register.warning ?? false,
        editable: register.write !== undefined,
        fields: rows(path, register.fields),
      };
    });
  const [, ...chips] = inspector.chips();
  return chips.map(({ name, summary, registers }) => ({ name, summary, registers: rows([name], registers) }));
}
