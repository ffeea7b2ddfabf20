import board from './board.asm?raw';
import cartridge from './cartridge.asm?raw';
import graphics from './graphics.asm?raw';
import text from './text.asm?raw';

export interface Template {
  title: string;
  summary: string;
  /** With `{machine}` and `{family}` to fill in. */
  source: string;
  /** What the build task writes. */
  output: string;
}

export const TEMPLATES: readonly Template[] = [
  {
    title: 'Text',
    summary: 'Coloured blocks, and a greeting printed by the ROM',
    source: text,
    output: 'main.cas',
  },
  {
    title: 'Graphics',
    summary: 'A bouncing ball, timed by the frame interrupt',
    source: graphics,
    output: 'main.cas',
  },
  {
    title: 'Video board',
    summary: '80 columns on the Deluxe Text Display Adapter',
    source: board,
    output: 'main.cas',
  },
  {
    title: 'Cartridge',
    summary: 'A ROM at $C000 that starts by itself and reads keys',
    source: cartridge,
    output: 'main.rom',
  },
];
