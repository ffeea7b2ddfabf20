/** How expressions spell the chips' registers: `SAM.V`, `PIA1.PB6`, `tandy1000.ColourSelect`. */
import type { ChipView, RegisterView } from '../../chips/register-view';

/** `R1` and "Horizontal displayed". A name that does not begin with a datasheet's capitals is kept whole. */
export function splitName({ name }: RegisterView): { name: string; title: string } {
  const parts = /^([A-Z][A-Z\d]*) (.*)$/.exec(name);
  return parts ? { name: parts[1], title: parts[2] } : { name, title: '' };
}

/** "Colour select" is `ColourSelect`, and "A/G" `AG`. */
function identifier(name: string): string {
  return name.replace(/\W+(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function registerSymbol(register: RegisterView): string {
  return identifier(splitName(register).name);
}

/** What may come before the dot, the usual first. A board's name reaches all of its chips. */
export function chipSymbols(chip: ChipView, chips: readonly ChipView[]): string[] {
  if (chip.board === undefined) return [chip.name];
  const board = chip.board.replaceAll('-', '_');
  return chip === chips.find(({ kind }) => kind === 'crtc') ? ['CRTC', board] : [board];
}

/** Whether an instruction can write it. */
export function isProgrammable(chip: ChipView, { write, ports }: RegisterView): boolean {
  return chip.kind === 'cpu' || (write !== undefined && ports !== undefined && ports.only !== 'read');
}
