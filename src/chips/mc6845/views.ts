/** The CRTC's registers, with what each present value means. */
import { hex16 } from '../../base/hex';
import { field, type RegisterView } from '../register-view';
import type { Mc6845 } from './mc6845';
import { addressIn, hsyncWidth, Interlace, Register, REGISTER_BITS } from './registers';

const INTERLACE_MODES = ['not interlaced', 'interlaced sync', 'not interlaced', 'interlaced sync and video'];
const CURSOR_MODES = ['steady', 'hidden', 'blinks every 16 fields', 'blinks every 32 fields'];

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** With interlaced video, the vertical registers count rows in pairs. */
function rows(registers: Uint8Array, programmed: number): number {
  return registers[Register.InterlaceMode] === Interlace.SyncAndVideo ? programmed * 2 : programmed;
}

function start(_: number, registers: Uint8Array): string {
  return `screen starts at character ${hex16(addressIn(registers, Register.StartAddressHigh))}`;
}

function cursor(_: number, registers: Uint8Array): string {
  const address = addressIn(registers, Register.CursorHigh);
  const offset = (address - addressIn(registers, Register.StartAddressHigh)) & 0x3fff;
  const columns = registers[Register.HorizontalDisplayed];
  const onScreen = offset < columns * rows(registers, registers[Register.VerticalDisplayed]);
  const place = onScreen ? `row ${Math.floor(offset / columns)}, column ${offset % columns}` : 'off screen';
  return `cursor at character ${hex16(address)} (${place})`;
}

const DESCRIPTIONS: readonly [name: string, meaning: (value: number, registers: Uint8Array) => string][] = [
  ['Horizontal total', (value) => `${count(value + 1, 'character')} a line`],
  ['Horizontal displayed', (value) => count(value, 'column')],
  ['HSYNC position', (value) => `HSYNC at column ${value}`],
  ['Sync width', (_, registers) => `HSYNC lasts ${count(hsyncWidth(registers), 'character')}`],
  ['Vertical total', (value, registers) => `${count(rows(registers, value + 1), 'row')} a frame`],
  ['Vertical total adjust', (value) => count(value, 'extra line')],
  ['Vertical displayed', (value, registers) => count(rows(registers, value), 'row')],
  ['VSYNC position', (value, registers) => `VSYNC at row ${rows(registers, value)}`],
  ['Interlace mode', (value) => INTERLACE_MODES[value]],
  ['Max scan line', (value) => `${count(value + 1, 'line')} a row`],
  ['Cursor start', (value) => `cursor from line ${value & 0x1f}, ${CURSOR_MODES[value >> 5]}`],
  ['Cursor end', (value) => `cursor to line ${value}`],
  ['Start address (H)', start],
  ['Start address (L)', start],
  ['Cursor (H)', cursor],
  ['Cursor (L)', cursor],
];

/** R0–R15 and the address register. `beforeEdit` lets the beam reach the moment of the change. */
export function registerViews(crtc: Mc6845, beforeEdit: () => void): RegisterView[] {
  const views = DESCRIPTIONS.map(([name, meaning], register): RegisterView => ({
    name: `R${register} ${name}`,
    value: crtc.registers[register],
    bits: REGISTER_BITS[register],
    meaning: meaning(crtc.registers[register], crtc.registers),
    write: (value) => {
      beforeEdit();
      crtc.setRegister(register, value);
    },
  }));
  const cursorStart = views[Register.CursorStart];
  cursorStart.fields = [
    field(cursorStart, 'Blink', 5, 2, CURSOR_MODES),
    field(cursorStart, 'First line', 0, 5, (line) => `line ${line}`),
  ];
  const address: RegisterView = {
    name: 'Address register',
    value: crtc.selected,
    bits: 5,
    meaning: `selects R${crtc.selected}`,
    write: (value) => crtc.select(value),
  };
  return [...views, address];
}

/** The size and rates that the registers give: "80×25, 18.43 kHz, 49.82 Hz". */
export function describeTiming({ registers }: Mc6845, charactersPerSecond: number): string {
  const columns = registers[Register.HorizontalDisplayed];
  const shown = rows(registers, registers[Register.VerticalDisplayed]);
  if (columns === 0 || shown === 0) return 'nothing displayed';
  const lineRate = charactersPerSecond / (registers[Register.HorizontalTotal] + 1);
  const lines =
    (registers[Register.VerticalTotal] + 1) * (registers[Register.MaxScanLine] + 1) +
    registers[Register.VerticalTotalAdjust] +
    (registers[Register.InterlaceMode] & Interlace.Sync) / 2;
  return `${columns}×${shown}, ${(lineRate / 1000).toFixed(2)} kHz, ${(lineRate / lines).toFixed(2)} Hz`;
}
