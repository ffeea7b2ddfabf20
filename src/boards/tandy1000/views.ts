/** The video system's own registers, with what each present value means. */
import { hex8, hexDigits } from '../../base/hex';
import type { Mc6845 } from '../../chips/mc6845/mc6845';
import { columnsShown, rowsShown } from '../../chips/mc6845/timing';
import {
  type Contents,
  contents,
  field,
  labelledFields,
  live,
  type Ports,
  type RegisterView,
} from '../../chips/register-view';
import { borderColour, MONITOR_COLOURS, type MonitorKind, paletteIndex } from './colours';
import { bankCount, cpuAddress, displayedBase } from './paging';
import {
  ArrayIndex,
  bitsPerPixel,
  Mode,
  ModeControl,
  PixelFormat,
  pixelFormat,
  Port,
  REGISTER_BITS,
  type RegisterName,
  type Registers,
} from './registers';
import type { VideoArray } from './video-array';

export interface Editor {
  setRegister(name: RegisterName, value: number): void;
  setPalette(entry: number, value: number): void;
}

type Field = [name: string, low: number, bits: number, meanings: Parameters<typeof field>[4]];
type Description = Pick<RegisterView, 'name' | 'meaning' | 'warning'> & {
  /** IRGB. */
  colours?: number[];
  fields?: Field[];
  /** Of the fields' bits. */
  labels?: string;
};

// prettier-ignore
const COLOURS = [
  'black', 'blue', 'green', 'cyan', 'red', 'magenta', 'brown', 'light grey',
  'dark grey', 'light blue', 'light green', 'light cyan', 'light red', 'light magenta', 'yellow', 'white',
];
const OFF_ON = ['off', 'on'];
const IRGB_FIELDS = ['Blue', 'Green', 'Red', 'Intensity'].map((name, bit): Field => [name, bit, 1, OFF_ON]);
const ADDRESS_MODES = ['text', '16 KB graphics, two banks', 'reserved', '32 KB graphics, four banks'];
const ARRAY_REGISTERS = ['nothing', 'the palette mask', 'the border colour', 'mode control'];

/** "80×25 text" or "320×200, 16 colours", from what the CRTC displays. */
export function describeMode({ registers, pixelsPerCharacter }: VideoArray, crtc: Mc6845): string {
  const [columns, rows] = [columnsShown(crtc), rowsShown(crtc)];
  const format = pixelFormat(registers);
  if (format === PixelFormat.Text) return `${columns}×${rows} text`;
  return `${columns * pixelsPerCharacter}×${rows * crtc.linesPerRow}, ${1 << bitsPerPixel(format)} colours`;
}

export function registerViews(
  array: VideoArray,
  modeName: string,
  editor: Editor,
  portsAt: (port: Port) => Ports,
): RegisterView[] {
  const { registers } = array;
  const indexed = (index: number): Ports => ({
    ...portsAt(Port.ArrayData),
    selected: () => registers.arrayIndex === index,
  });
  const swatch = (irgb: number): number => MONITOR_COLOURS[array.shown(irgb)];
  const descriptions: [RegisterName, Ports, Description][] = [
    ['mode', portsAt(Port.Mode), mode(registers, modeName, array.monitorKind)],
    ['colourSelect', portsAt(Port.ColourSelect), colourSelect(array)],
    ['pages', portsAt(Port.Pages), pages(registers)],
    ['arrayIndex', portsAt(Port.StatusAndIndex), arrayIndex(registers)],
    ['paletteMask', indexed(ArrayIndex.PaletteMask), paletteMask(registers)],
    ['borderColour', indexed(ArrayIndex.BorderColour), border(registers)],
    ['modeControl', indexed(ArrayIndex.ModeControl), modeControl(registers)],
  ];
  const views = descriptions.map(
    ([name, ports, { fields, labels = '', colours, ...description }]): RegisterView => {
      const register = contents(
        () => registers[name],
        (value) => editor.setRegister(name, value),
      );
      const parts =
        fields &&
        labelledFields(
          fields.map((part) => field(register, ...part)),
          labels,
        );
      return {
        ...description,
        ...register,
        ...parts,
        bits: REGISTER_BITS[name],
        ports,
        swatches: colours?.map(swatch),
      };
    },
  );
  const palette = Array.from(array.palette, (value, entry): RegisterView => ({
    name: `Palette ${entry}`,
    ...contents(
      () => array.palette[entry],
      (colour) => editor.setPalette(entry, colour),
    ),
    bits: 4,
    meaning: COLOURS[value],
    swatches: [swatch(value)],
    ports: indexed(ArrayIndex.FirstPalette + entry),
  }));
  return [...views, ...palette];
}

export function statusView(status: Contents): RegisterView {
  const { value } = status;
  const fields = [
    field({ value }, 'Display inactive', 0, 1, ['displaying', 'in the border or retrace']),
    field({ value }, 'Light pen trigger', 1, 1, ['pen latch clear', 'pen latch set']),
    field({ value }, 'Light pen switch', 2, 1, ['pressed', 'not pressed']),
    field({ value }, 'Vertical retrace', 3, 1, ['scanning', 'vertical retrace']),
  ].map(live);
  const [display, pen, , retrace] = fields;
  const meaning = `${(retrace.value ? retrace : display).meaning}, ${pen.meaning}`;
  return live({
    name: 'Status',
    ...status,
    bits: 8,
    meaning,
    ...labelledFields(fields, '- - - - VS SW PEN /DE'),
  });
}

function mode(registers: Registers, modeName: string, monitor: MonitorKind): Description {
  const noColour = monitor === 'composite' ? 'greys' : 'on RGB, only the third 320×200×4 palette';
  return {
    name: 'Mode',
    meaning: `${modeName}, video ${registers.mode & Mode.VideoEnable ? 'on' : 'off'}`,
    labels: 'BLK 640 VID B/W GR HRC',
    fields: [
      ['High resolution clock', 0, 1, ['16 dots a character', '8 dots a character']],
      ['Graphics', 1, 1, ['text', 'graphics']],
      ['Black and white', 2, 1, ['colour', noColour]],
      ['Video enable', 3, 1, ['video off', 'video on']],
      ['640 dots', 4, 1, ['160 or 320 pixels', '640 pixels']],
      ['Blink enable', 5, 1, ['attribute bit 7 brightens the background', 'attribute bit 7 blinks']],
    ],
  };
}

function colourSelect({ registers, palette }: VideoArray): Description {
  const format = pixelFormat(registers);
  const colourOf = (_: unknown, pixel: number): number =>
    palette[paletteIndex(registers, format, pixel) & registers.paletteMask];
  const choosesPixels = format === PixelFormat.OneBit || format === PixelFormat.TwoBits;
  const pixels = choosesPixels ? Array.from({ length: 1 << bitsPerPixel(format) }, colourOf) : [];
  const pixelNames = pixels.map((colour) => COLOURS[colour]).join(', ');
  return {
    name: 'Colour select',
    meaning: `border ${COLOURS[borderColour(registers)]}${choosesPixels ? `; pixels ${pixelNames}` : ''}`,
    colours: [borderColour(registers), ...pixels],
    labels: 'SET ALT I R G B',
    fields: [
      ...IRGB_FIELDS,
      ['Alternate intensity', 4, 1, ['normal', 'bright 320×200×4 pixels, or backgrounds while blink is on']],
      ['320×200 blue', 5, 1, ['green, red, brown', 'cyan, magenta, white']],
    ],
  };
}

function pages({ pages, mode }: Registers): Description {
  const shown = `shows $${hexDigits(displayedBase(pages), 5)}`;
  const reached = `the pointer counts from $${hexDigits(cpuAddress(pages, 0), 5)}`;
  const size = mode & Mode.Graphics && bankCount(pages) === 4 ? 32 : 16;
  return {
    name: 'Pages',
    meaning: `${shown} (${size} KB), ${reached}`,
    warning: ADDRESS_MODES[pages >> 6] === 'reserved',
    labels: 'AM1 AM0 CP2 CP1 CP0 VP2 VP1 VP0',
    fields: [
      ['CRT page', 0, 3, () => shown],
      ['CPU page', 3, 3, () => reached],
      ['Address mode', 6, 2, ADDRESS_MODES],
    ],
  };
}

function arrayIndex({ arrayIndex }: Registers): Description {
  const entry = arrayIndex - ArrayIndex.FirstPalette;
  const target =
    entry >= 0
      ? `palette ${entry}, which fills the picture until the index is below ${hex8(ArrayIndex.FirstPalette)}`
      : (ARRAY_REGISTERS[arrayIndex] ?? 'nothing');
  return { name: 'Array index', meaning: `selects ${target}`, warning: entry >= 0 };
}

function paletteMask({ paletteMask, mode }: Registers): Description {
  return {
    name: 'Palette mask',
    meaning:
      paletteMask === 0
        ? 'every pixel uses palette 0'
        : `palette indexes are ANDed with ${hex8(paletteMask)}`,
    warning: paletteMask === 0 && (mode & Mode.VideoEnable) !== 0,
    labels: 'M3 M2 M1 M0',
    fields: [0, 1, 2, 3].map((bit): Field => [`Mask ${bit}`, bit, 1, ['forced to 0', 'passed']]),
  };
}

function border({ borderColour, modeControl }: Registers): Description {
  const unused = modeControl & ModeControl.BorderEnable ? '' : ', not enabled';
  return {
    name: 'Border colour',
    meaning: COLOURS[borderColour] + unused,
    colours: [borderColour],
    labels: 'I R G B',
    fields: IRGB_FIELDS,
  };
}

function modeControl(registers: Registers): Description {
  const formats = [
    'text',
    '1 bit a pixel',
    '2 bits a pixel',
    '2 bits a pixel, in byte pairs',
    '4 bits a pixel',
  ];
  return {
    name: 'Mode control',
    meaning: formats[pixelFormat(registers)],
    labels: '16C 4C BDR - -',
    fields: [
      ['Border enable', 2, 1, ['border from colour select', 'border from the border colour register']],
      ['640×200×4', 3, 1, OFF_ON],
      ['16 colours', 4, 1, OFF_ON],
    ],
  };
}
