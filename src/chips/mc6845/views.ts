/** The CRTC's registers, with what each present value means. */
import { counted } from '../../base/counted';
import { hex16 } from '../../base/hex';
import {
  type Contents,
  contents,
  field,
  type FieldView,
  labelledFields,
  live,
  meaningOf,
  type Ports,
  type RegisterView,
} from '../register-view';
import type { Mc6845 } from './mc6845';
import { ADDRESS_MASK, addressIn, hsyncWidth, Register, vsyncWidth } from './registers';
import { characterRows, reachesHsync, reachesVsync, rowsShown } from './timing';
import { HD6845S } from './variants';

const INTERLACE_MODES = ['not interlaced', 'interlaced sync', 'not interlaced', 'interlaced sync and video'];
const CURSOR_MODES = ['steady', 'hidden', 'blinks every 16 fields', 'blinks every 32 fields'];

type Meaning = (value: number, crtc: Mc6845) => string;

function address(text: string, high: Register): Meaning {
  return (_, { registers }) => `${text} ${hex16(addressIn(registers, high))}`;
}

function cursor(_: number, crtc: Mc6845): string {
  const { registers } = crtc;
  const at = addressIn(registers, Register.CursorHigh);
  const offset = (at - addressIn(registers, Register.StartAddressHigh)) & ADDRESS_MASK;
  const columns = registers[Register.HorizontalDisplayed];
  const stride = crtc.addressesRowColumn ? 0x100 : columns;
  const [row, column] = [Math.floor(offset / stride), offset % stride];
  const place = row < rowsShown(crtc) && column < columns ? `row ${row}, column ${column}` : 'off screen';
  return `cursor at character ${hex16(at)} (${place})`;
}

const hsync = ({ registers }: Mc6845): string => `HSYNC lasts ${counted(hsyncWidth(registers), 'character')}`;
const vsync = ({ registers }: Mc6845): string => `VSYNC lasts ${counted(vsyncWidth(registers), 'line')}`;

const DESCRIPTIONS: readonly [name: string, meaning: Meaning][] = [
  ['Horizontal total', (value) => `${counted(value + 1, 'character')} a line`],
  ['Horizontal displayed', (value) => counted(value, 'column')],
  ['HSYNC position', (value) => `HSYNC at column ${value}`],
  ['Sync width', (_, crtc) => `${hsync(crtc)}, ${vsync(crtc)}`],
  ['Vertical total', (value, crtc) => `${counted(characterRows(crtc, value + 1), 'row')} a frame`],
  ['Vertical total adjust', (value) => counted(value, 'extra line')],
  ['Vertical displayed', (value, crtc) => counted(characterRows(crtc, value), 'row')],
  ['VSYNC position', (value, crtc) => `VSYNC at row ${characterRows(crtc, value)}`],
  ['Interlace mode', (value, crtc) => meaningOf(modeFields({ value }, crtc))],
  ['Max scan line', (_, crtc) => `${counted(crtc.linesPerRow, 'line')} a row`],
  ['Cursor start', (value) => `cursor from line ${value & 0x1f}, ${CURSOR_MODES[value >> 5]}`],
  ['Cursor end', (value) => `cursor to line ${value}`],
  ['Start address (H)', address('screen starts at character', Register.StartAddressHigh)],
  ['Start address (L)', address('screen starts at character', Register.StartAddressHigh)],
  ['Cursor (H)', cursor],
  ['Cursor (L)', cursor],
  ['Light pen (H)', address('light pen at character', Register.LightPenHigh)],
  ['Light pen (L)', address('light pen at character', Register.LightPenHigh)],
  ['Update address (H)', address('next update at', Register.UpdateHigh)],
  ['Update address (L)', address('next update at', Register.UpdateHigh)],
];

function skews(pin: string): string[] {
  return [`${pin} on time`, `${pin} 1 character late`, `${pin} 2 characters late`, `${pin} off`];
}

function modeFields(mode: Contents, { variant }: Mc6845): FieldView[] {
  const interlace = field(mode, 'Interlace', 0, 2, INTERLACE_MODES);
  if (variant === HD6845S) {
    return [
      interlace,
      field(mode, 'Display skew', 4, 2, skews('DE')),
      field(mode, 'Cursor skew', 6, 2, skews('cursor')),
    ];
  }
  if (!variant.is6545) return [interlace];
  return [
    interlace,
    field(mode, 'Addressing', 2, 1, ['binary addresses', 'row/column addresses']),
    field(mode, 'RAM access', 3, 1, ['shared RAM', 'transparent RAM']),
    field(mode, 'Display skew', 4, 1, skews('DE')),
    field(mode, 'Cursor skew', 5, 1, skews('cursor')),
    field(mode, 'Update strobe', 6, 1, ['no update strobe', 'update strobe']),
    field(mode, 'Update mode', 7, 1, ['updates in blanking', 'updates interleaved']),
  ];
}

function modeLabels({ variant }: Mc6845): string {
  if (variant.is6545) return 'UPM UPS CSK DSK TRA R/C IL1 IL0';
  return variant === HD6845S ? 'CS1 CS0 DS1 DS0 - - IL1 IL0' : 'IL1 IL0';
}

function statusView(status: Contents, ports: Ports): RegisterView {
  const { value } = status;
  const fields = [
    field({ value }, 'Vertical blanking', 5, 1, ['displaying', 'vertical blanking']),
    field({ value }, 'Light pen', 6, 1, ['no light pen address', 'light pen address latched']),
    field({ value }, 'Update ready', 7, 1, ['update pending', 'update ready']),
  ].map(live);
  return live({
    name: 'SR Status',
    ...status,
    bits: 8,
    meaning: meaningOf(fields),
    ports,
    ...labelledFields(fields, 'UR LPF VB - - - - -'),
  });
}

function flag(view: RegisterView, problem: string): void {
  view.warning = true;
  view.meaning += `: ${problem}`;
}

function onlyAccess(register: number, { variant }: Mc6845): Ports['only'] {
  if (register === Register.LightPenHigh || register === Register.LightPenLow) return 'read';
  return register >= variant.firstReadable && register < Register.LightPenHigh ? undefined : 'write';
}

/**
 * Every register that the variant has. `addressPorts` are those of AR, each with the data port after it.
 * `catchUp` lets the beam reach the moment of a look or a change.
 */
export function registerViews(
  crtc: Mc6845,
  addressPorts: readonly number[],
  catchUp: () => void,
): RegisterView[] {
  const { registers, variant } = crtc;
  const dataPorts = addressPorts.map((port) => port + 1);
  const caughtUp = (): Mc6845 => {
    catchUp();
    return crtc;
  };
  const views = variant.registerBits.map((bits, register): RegisterView => {
    const [name, meaning] = DESCRIPTIONS[register];
    const value = registers[register];
    return {
      name: `R${register} ${name}`,
      value,
      bits,
      meaning: meaning(value, crtc),
      ports: {
        addresses: dataPorts,
        selected: () => crtc.selected === register,
        only: onlyAccess(register, crtc),
      },
      // Only the 6545's update address moves as the beam does.
      read: register < Register.UpdateHigh ? () => registers[register] : () => caughtUp().registers[register],
      write: (changed) => caughtUp().setRegister(register, changed),
    };
  });
  const { [Register.SyncWidth]: sync, [Register.InterlaceMode]: mode, [Register.CursorStart]: start } = views;
  if (sync.bits > 4) {
    const widths = [
      field(sync, 'HSYNC', 0, 4, () => hsync(crtc)),
      field(sync, 'VSYNC', 4, 4, () => vsync(crtc)),
    ];
    Object.assign(sync, labelledFields(widths, 'VW3 VW2 VW1 VW0 HW3 HW2 HW1 HW0'));
  }
  Object.assign(mode, labelledFields(modeFields(mode, crtc), modeLabels(crtc)));
  // The MC6845's one field would only repeat its register.
  if (mode.bits === 2) mode.fields = undefined;
  const cursorFields = [
    field(start, 'Blink', 5, 2, CURSOR_MODES),
    field(start, 'First line', 0, 5, (line) => `line ${line}`),
  ];
  Object.assign(start, labelledFields(cursorFields, 'B P L4 L3 L2 L1 L0'));

  if (registers[Register.HorizontalDisplayed] > registers[Register.HorizontalTotal]) {
    flag(views[Register.HorizontalDisplayed], 'beyond R0, so every row is the first');
  }
  if (!reachesHsync(crtc)) flag(views[Register.HsyncPosition], 'beyond R0, so there is none');
  if (!reachesVsync(crtc)) flag(views[Register.VsyncPosition], 'beyond the frame, so there is none');

  views.push({
    name: 'AR Address',
    ...contents(
      () => crtc.selected,
      (value) => crtc.select(value),
    ),
    bits: 5,
    meaning: `selects R${crtc.selected} of the ${variant.name}`,
    ports: { addresses: addressPorts, only: 'write' },
  });
  if (!variant.is6545) return views;
  const status = contents(() => caughtUp().status ?? 0);
  return [...views, statusView(status, { addresses: addressPorts, only: 'read' })];
}
