import fc from 'fast-check';

/** Instructions that poke at every chip and at the screen, with pauses between. */
const instruction = fc.oneof(
  fc
    .tuple(
      fc.nat(255),
      fc.constantFrom(
        0,
        1,
        2,
        3,
        0x20,
        0x22,
        0x22,
        0x23,
        0x82,
        0x84,
        0x85,
        0x88,
        0x98,
        0x99,
        0x9b,
        0xa2,
        0xa4,
        0xa5,
        0xa8,
        0xe0,
        0xe1,
      ),
    )
    .map(([value, port]) => [0x86, value, 0xb7, 0xff, port]),
  fc.integer({ min: 0xc0, max: 0xd9 }).map((port) => [0xb7, 0xff, port]),
  fc.constantFrom(0, 2).map((port) => [0xb6, 0xff, port]),
  fc.nat(0x1fff).map((address) => [0x7c, address >> 8, address & 0xff]),
  fc.nat(80).map((count) => [0xc6, count + 1, 0x5a, 0x26, 0xfd]),
  fc.constant([0x6c, 0x80]),
  fc.constant([0xbd, 0xb0, 0x10]),
);

/** Sets up the VDG's port and a stack, then repeats the instructions. Interrupts read both PIA0 ports. */
function romOf(instructions) {
  const rom = new Uint8Array(0x4000);
  const setUp = [0x10, 0xce, 0x7f, 0x00, 0xcc, 0xf8, 0x04, 0xfd, 0xff, 0x22, 0x1c, 0xef];
  rom.set([...setUp, ...instructions.flat(), 0x7e, 0x80, setUp.length]);
  rom.set([0xfc, 0xff, 0x00, 0xfc, 0xff, 0x02, 0x3b], 0x3000);
  rom.set([0xc6, 0x40, 0x5a, 0x26, 0xfd, 0x39], 0x3010);
  rom.set([0xb0, 0x00, 0xb0, 0x00, 0xb0, 0x00, 0x80, 0x00], 0x3ff8);
  return rom;
}

export const randomMachine = fc.record({
  machine: fc.constantFrom('dragon32', 'dragon64', 'coco2'),
  tv: fc.constantFrom('pal', 'ntsc'),
  boards: fc.subarray(['dtda', 'tandy1000', 'dgd1v', 'dragon-plus', 'wordpak2'], { maxLength: 2 }),
  roms: fc
    .array(instruction, { minLength: 5, maxLength: 40 })
    .map((instructions) => ({ system: romOf(instructions) })),
});

/** Text that is equal for equal states, and quick to compare. */
export const digest = (value) =>
  JSON.stringify(value, (_, part) =>
    ArrayBuffer.isView(part) ? Buffer.from(part.buffer).toString('base64') : part,
  );
