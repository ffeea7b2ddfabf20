/** What a loader must know of the RAM that BASIC and the built-in firmware both use. */

export const STACK_TOP = 0x0021;
export const SOUND_COUNTDOWN = 0x008d;
export const EXEC_ADDRESS = 0x009d;
export const TIMER = 0x0112;
export const TEXT_SCREEN = 0x0400;
export const TEXT_SCREEN_END = 0x0600;

/** Each interrupt goes to three bytes of code. */
export const SLOTS = { SWI3: 0x0100, SWI2: 0x0103, SWI: 0x0106, NMI: 0x0109, IRQ: 0x010c, FIRQ: 0x010f };

export const HOOKS: readonly number[] = Array.from({ length: 25 }, (_, index) => 0x015e + 3 * index);
/** Called as a file is closed, which is the last thing that loading does. */
export const CLOSE_HOOK = 0x0176;

export const JMP_EXTENDED = 0x7e;
