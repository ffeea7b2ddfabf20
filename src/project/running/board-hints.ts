import { hex16 } from '../../base/hex';
import { type AddressRange, within } from '../../boards/board';
import { BOARD_TYPES, placeOfBoard } from '../../boards/catalogue';
import type { Machine } from '../../machine/machine';

/** Programs also write to empty space to look for RAM, so it takes more than a few writes to mean a picture. */
const WINDOW_WRITES = 256;

/** A program for every CoCo sets a register or two of the CoCo 3 here, but a CRTC takes both of its ports. */
const COCO_3_REGISTERS = { first: 0xff90, last: 0xffbf };

interface Candidate {
  name: string;
  title: string;
  ports: AddressRange;
  window?: AddressRange;
  windowWrites: number;
  portsWritten: Set<number>;
}

/** Gives one hint for each board that is not fitted, if the program writes where it would usually be. */
export function hintAtMissingBoards(machine: Machine, hint: (text: string) => void): void {
  let candidates: Candidate[] | undefined;
  machine.mainboard.bus.onStrayWrite = (address) => {
    candidates ??= missingBoards(machine);
    const meant = candidates.find(
      (board) =>
        (within(address, board.ports) &&
          (board.portsWritten.add(address).size > 1 || !within(address, COCO_3_REGISTERS))) ||
        (within(address, board.window) && ++board.windowWrites >= WINDOW_WRITES),
    );
    if (!meant) return;
    candidates = candidates.filter((board) => board !== meant);
    hint(
      `The program writes to ${hex16(address)}, where the ${meant.title} would be, but none is fitted. ` +
        `To fit one, put "; wyvern: board=${meant.name}" at the top of the source, or use "boards" or --board.`,
    );
  };
}

function missingBoards({ displays }: Machine): Candidate[] {
  return BOARD_TYPES.filter((type) => !displays.some(({ name }) => name === type.name)).map(
    ({ name, title }) => ({ name, title, ...placeOfBoard(name), windowWrites: 0, portsWritten: new Set() }),
  );
}
