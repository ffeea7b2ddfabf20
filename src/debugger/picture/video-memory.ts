import { hex16 } from '../../base/hex';
import type { Machine } from '../../machine/machine';

/** The RAM that a display shows. Offsets are those of a PixelSource. */
export interface VideoMemory {
  /** `$0400` or `dtda.video:$0000`, as a data breakpoint takes it. */
  nameOf(offset: number): string;
  /** The CPU's address, for the machine's own RAM. */
  addressOf(offset: number): number | undefined;
  /** The pages of the CPU's map in which a write could reach the byte. */
  pagesOf(offset: number): Uint8Array;
  /** The byte that a write to this address would reach now. */
  offsetAt(address: number): number | undefined;
}

const TOP_ADDRESS_LINE = 0x8000;

export function videoMemory({ boards, mainboard }: Machine, display: string): VideoMemory {
  const board = boards.find((each) => each.display.name === display);
  if (board) {
    const [memory] = board.memories;
    return {
      nameOf: (offset) => `${display}.${memory.name}:${hex16(offset)}`,
      addressOf: () => undefined,
      pagesOf() {
        const pages = new Uint8Array(0x100);
        for (const range of [board.ports, board.window])
          if (range) pages.fill(1, range.first >> 8, (range.last >> 8) + 1);
        return pages;
      },
      offsetAt: memory.offsetAt,
    };
  }

  const { bus, memory } = mainboard;
  // Paging, and 32K of RAM in the 64K map, put a byte in the other half of the CPU's map.
  const addressOf = (offset: number): number =>
    [offset, offset ^ TOP_ADDRESS_LINE].find((address) => memory.locateRam(address) === offset) ?? offset;
  return {
    nameOf: (offset) => hex16(addressOf(offset)),
    addressOf,
    pagesOf(offset) {
      const pages = new Uint8Array(0x100);
      pages[offset >> 8] = pages[(offset ^ TOP_ADDRESS_LINE) >> 8] = 1;
      return pages;
    },
    offsetAt: (address) => (bus.isOverlaid(address) ? undefined : memory.locateRam(address)),
  };
}
