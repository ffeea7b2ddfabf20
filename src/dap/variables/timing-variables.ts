import { hexDigits } from '../../base/hex';
import { InputError } from '../../base/input-error';
import type { Debugger } from '../../debugger/debugger';
import { displayNamed } from '../../machine/display-named';
import type { TimingBody } from '../custom-messages';
import type { VariableSource } from './variable-source';

export function timing({ machine, cycles, resumedAt, stop }: Debugger, name?: string): TimingBody {
  const { name: display, sweep } = displayNamed(machine, name);
  return {
    sinceLastStop: machine.cycles - resumedAt,
    cycles,
    display,
    beam: sweep.position(),
    running: !stop,
  };
}

export function timingVariables(session: Debugger): VariableSource {
  return {
    list(notation) {
      const { sinceLastStop, cycles } = timing(session);
      const { beam } = session.machine;
      const rows: [string, number, string, string?][] = [
        ['Since last stop', Math.abs(sinceLastStop), sinceLastStop < 0 ? ' cycles back' : ' cycles'],
        ['Total', cycles, ' cycles', 'cycles'],
        ['Beam line', beam.line, '', 'beam.line'],
        ['Beam cycle', beam.cycle, '', 'beam.cycle'],
      ];
      return rows.map(([name, value, unit, evaluateName]) => ({
        name,
        value: `${notation === 'decimal' ? '' : `$${hexDigits(value, 2)} `}${value}${unit}`,
        evaluateName,
        presentationHint: { attributes: ['readOnly'] },
      }));
    },
    set(name) {
      throw new InputError(`${name} cannot be set`);
    },
  };
}
