import boot from './source/boot.asm?raw';
import cocoEntries from './source/coco-entries.asm?raw';
import dragonEntries from './source/dragon-entries.asm?raw';
import firmware from './source/firmware.asm?raw';
import interrupts from './source/interrupts.asm?raw';
import joysticks from './source/joysticks.asm?raw';
import keyboard from './source/keyboard.asm?raw';
import numbers from './source/numbers.asm?raw';
import printer from './source/printer.asm?raw';
import serial from './source/serial.asm?raw';
import sound from './source/sound.asm?raw';
import tape from './source/tape.asm?raw';
import text from './source/text.asm?raw';
import variables from './source/variables.inc?raw';

/** The firmware's sources are bundled, in a folder that is on no disk. */
export const FIRMWARE_FOLDER = '/wyvern-firmware';
export const FIRMWARE_MAIN = `${FIRMWARE_FOLDER}/firmware.asm`;

export const FIRMWARE_SOURCES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'boot.asm': boot,
    'coco-entries.asm': cocoEntries,
    'dragon-entries.asm': dragonEntries,
    'firmware.asm': firmware,
    'interrupts.asm': interrupts,
    'joysticks.asm': joysticks,
    'keyboard.asm': keyboard,
    'numbers.asm': numbers,
    'printer.asm': printer,
    'serial.asm': serial,
    'sound.asm': sound,
    'tape.asm': tape,
    'text.asm': text,
    'variables.inc': variables,
  }).map(([name, source]) => [`${FIRMWARE_FOLDER}/${name}`, source]),
);
