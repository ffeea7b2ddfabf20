import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { hex16 } from '../../src/base/hex';
import { Vector } from '../../src/chips/mc6809/pins';
import { GRAPHICS_MODE_NAMES, graphicsMode } from '../../src/chips/mc6847/modes';
import { samBitAt } from '../../src/debugger/inspection/sam-bits';
import { firmwareEntries } from '../../src/language/hardware/firmware-entries';
import { MODELS } from '../../src/machine/models';
import { firmwareFor } from '../../src/project/firmware';
import { memoryFiles } from '../support/memory-files';

const NAMES = readdirSync('include');
const FILES = Object.fromEntries(
  NAMES.map((name) => [`/p/${name}`, readFileSync(`include/${name}`, 'utf8')]),
);
const valuesOf = ({ symbols }) => new Map<string, number>(symbols.map(({ name, value }) => [name, value]));
const equ = (name, value, comment = '') =>
  `${name.padEnd(23)} equ     ${hex16(value)}${comment && `   ; ${comment}`}`;

function including(names, dialect) {
  const main = names.map((name) => ` include "${name}"\n`).join('');
  return assemble('/p/main.asm', memoryFiles({ ...FILES, '/p/main.asm': main }), { dialect });
}

/** A family's file is made from the firmware. `vitest -u` writes it again. */
function includeFor(model, title) {
  const variables = valuesOf(firmwareFor(model).assembly);
  const routines = new Map();
  // The lowest address is the jump table's where there is one, but a CoCo's IRQ handler also has two.
  for (const [address, { routine, comment }] of firmwareEntries(model))
    if (!routines.has(routine) && routine !== 'warm_start') routines.set(routine, { address, comment });
  const prefixed = (text) =>
    text.replace(/\b[A-Z][A-Z_]{4,}\b/g, (name) => (variables.has(name) ? `SYS_${name}` : name));
  return [
    `; The ${title}'s hardware, system variables and ROM entry points.`,
    '',
    `${' '.repeat(24)}include "mainboard.inc"`,
    '',
    equ('SYS_LEADER_LENGTH', variables.get('LEADER_LENGTH'), 'word: bytes in a tape leader'),
    equ('SYS_CAPS_LOCK', variables.get('CAPS_LOCK'), '$FF for capitals'),
    ...(model.family === 'dragon'
      ? [
          '',
          "; The Dragon 64's serial port",
          ...[...variables]
            .filter(([name]) => name.startsWith('ACIA_'))
            .map(([name, value]) => equ(name, value)),
        ]
      : []),
    ...[...routines].flatMap(([routine, { address, comment }]) => [
      '',
      ...(prefixed(comment).match(/\S.{0,76}(?=\s|$)/g) ?? []).map((line) => `; ${line}`),
      equ(`ROM_${routine.toUpperCase()}`, address),
    ]),
    '',
  ].join('\n');
}

describe.each([
  ['dragon-system.inc', 'Dragon', MODELS.dragon64],
  ['coco-system.inc', 'CoCo', MODELS.coco2],
])('%s', (file, title, model) => {
  test('is what the firmware gives', async () => {
    await expect(includeFor(model, title)).toMatchFileSnapshot(`../../include/${file}`);
  });

  test.each(['lwasm', 'asm6809'])('goes with every board’s file in %s', (dialect) => {
    const others = NAMES.filter((name) => !name.endsWith('-system.inc'));
    expect(including([file, ...others], dialect).diagnostics).toEqual([]);
  });

  test('names only real entries and variables, on every machine of the family', () => {
    const values = valuesOf(including([file], 'lwasm'));
    for (const machine of Object.values(MODELS).filter(({ family }) => family === model.family)) {
      const { rom, assembly } = firmwareFor(machine);
      const [variables, entries] = [valuesOf(assembly), firmwareEntries(machine)];
      const word = (address) => Buffer.from(rom).readUInt16BE(address & 0x3fff);
      const leadsTo = (address) => `ROM_${entries.get(address)?.routine.toUpperCase()}`;
      for (const [name, value] of values) {
        const target = new RegExp(`^${name} .*(?:points to|address of) (\\w+)`, 'm').exec(
          FILES['/p/mainboard.inc'],
        )?.[1];
        if (name.startsWith('VECTOR_')) expect(word(value), name).toBe(values.get(target));
        else if (name.startsWith('ROM_')) expect(leadsTo(target ? word(value) : value)).toBe(target ?? name);
        else if (/^(SYS_|PIA\d)/.test(name))
          expect(value, name).toBe(variables.get(name.replace('SYS_', '')));
      }
    }
  });
});

test('mainboard.inc agrees with the chips', () => {
  const values = valuesOf(including(['mainboard.inc'], 'asm6809'));
  for (let address = 0xffc0; address <= 0xffdf; address++)
    expect(values.get(`SAM_${address & 1 ? 'SET' : 'CLEAR'}_${samBitAt(address)?.bit}`)).toBe(address);
  for (const name of GRAPHICS_MODE_NAMES)
    expect(GRAPHICS_MODE_NAMES[graphicsMode(values.get(`VDG_${name}`) >> 3)]).toBe(name);
  for (const [name, address] of Object.entries(Vector).filter(([, value]) => typeof value === 'number'))
    expect(values.get(`VECTOR_${name.toUpperCase()}`)).toBe(address);
});
