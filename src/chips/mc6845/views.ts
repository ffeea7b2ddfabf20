/** The CRTC's registers, with what each present value means. */
import { counted } from '../../base/counted';
import { hex16 } from '../../base/hex';
import { field, live, meaningOf, type RegisterView } from '../register-view';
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

function modeFields(mode: Pick<RegisterView, 'value' | 'write'>, { variant }: Mc6845): RegisterView[] {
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

function statusView(value: number): RegisterView {
  const fields = [
    field({ value }, 'Vertical blanking', 5, 1, ['displaying', 'vertical blanking']),
    field({ value }, 'Light pen', 6, 1, ['no light pen address', 'light pen address latched']),
    field({ value }, 'Update ready', 7, 1, ['update pending', 'update ready']),
  ].map(live);
  return { name: 'SR Status', value, bits: 8, meaning: meaningOf(fields), live: true, fields };
}

function flag(view: RegisterView, problem: string): void {
  view.warning = true;
  view.meaning += `: ${problem}`;
}

/** Every register that the variant has. `beforeEdit` lets the beam reach the moment of the change. */
export function registerViews(crtc: Mc6845, beforeEdit: () => void): RegisterView[] {
  const { registers, status, variant } = crtc;
  const views = variant.registerBits.map((bits, register): RegisterView => {
    const [name, meaning] = DESCRIPTIONS[register];
    const value = registers[register];
    const write = (changed: number): void => {
      beforeEdit();
      crtc.setRegister(register, changed);
    };
    return { name: `R${register} ${name}`, value, bits, meaning: meaning(value, crtc), write };
  });
  const { [Register.SyncWidth]: sync, [Register.InterlaceMode]: mode, [Register.CursorStart]: start } = views;
  if (sync.bits > 4)
    sync.fields = [
      field(sync, 'HSYNC', 0, 4, () => hsync(crtc)),
      field(sync, 'VSYNC', 4, 4, () => vsync(crtc)),
    ];
  if (mode.bits > 2) mode.fields = modeFields(mode, crtc);
  start.fields = [
    field(start, 'Blink', 5, 2, CURSOR_MODES),
    field(start, 'First line', 0, 5, (line) => `line ${line}`),
  ];

  if (registers[Register.HorizontalDisplayed] > registers[Register.HorizontalTotal]) {
    flag(views[Register.HorizontalDisplayed], 'beyond R0, so every row is the first');
  }
  if (!reachesHsync(crtc)) flag(views[Register.HsyncPosition], 'beyond R0, so there is none');
  if (!reachesVsync(crtc)) flag(views[Register.VsyncPosition], 'beyond the frame, so there is none');

  views.push({
    name: 'AR Address',
    value: crtc.selected,
    bits: 5,
    meaning: `selects R${crtc.selected} of the ${variant.name}`,
    write: (value) => crtc.select(value),
  });
  return status === undefined ? views : [...views, statusView(status)];
}
