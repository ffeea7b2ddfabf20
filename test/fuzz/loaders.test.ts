import fc from 'fast-check';
import { Sources } from '../../src/debugger/source/sources';
import { FORMAT_NAMES, FORMATS } from '../../src/formats/catalogue';
import { build } from '../../src/project/build';
import { launch } from '../../src/project/launch';
import { readTape } from '../../src/project/media/tapes';
import { memoryFiles } from '../support/memory-files';
import { anyIndex, awkwardText, edits, fuzz, mutated, mutatedText, unlessRefused } from './fuzz';

const source = (origin) =>
  `put macro\n lda #\\1\n endm\n org ${origin}\nstart ldx #text\n put 1\n rts\ntext fcc "0123456789"\n end start\n`;
const built = (origin, dialect = 'lwasm') =>
  build({ program: '/p.asm', dialect }, '/', memoryFiles({ '/p.asm': source(origin) }), { list: true });
const sample = (format) => FORMATS[format].write(built(format === 'rom' ? '$C000' : '$4000').image, 'P');
const byte = fc.oneof(fc.constantFrom(0, 1, 0x3c, 0x55, 0x7f, 0x80, 0xc0, 0xff), fc.nat(255));

function load(contents, settings, andRun) {
  const files = memoryFiles(contents);
  unlessRefused(() => {
    const program = build(settings, '/', files);
    if (!andRun) return;
    const launched = launch(program, files);
    new Sources(launched).describe(0x4000);
    launched.machine.run({ frames: launched.machine.frames + 1 });
  });
  return files;
}

/** Booting takes far longer than reading. */
const sometimes = anyIndex.map((number) => number % 16 === 0);

for (const format of FORMAT_NAMES) {
  const bytes = sample(format);
  const path = `/p${FORMATS[format].extensions[0]}`;
  // Most of a disk is filler, so these go for the bytes that are not.
  const telling = [...bytes.keys()].filter((at) => bytes[at] !== bytes[at - 1]);
  const pokes = fc.array(fc.tuple(anyIndex, byte), { maxLength: 4 });
  fuzz(
    `damaged ${format} files`,
    bytes.length > 20_000 ? 15 : 60,
    fc.tuple(pokes, fc.option(edits(byte), { freq: 2 }), sometimes),
    ([poked, changes, andRun]) => {
      const damaged = bytes.slice();
      for (const [index, value] of poked) damaged[telling[index % telling.length]] = value;
      const contents = { [path]: changes ? mutated(damaged, changes) : damaged };
      const files = load(
        contents,
        { program: path, loadAddress: format === 'raw' ? 0x4000 : undefined },
        andRun,
      );
      if (format === 'cas' || format === 'wav') unlessRefused(() => readTape(path, files));
    },
  );
}

fuzz(
  'random bytes as a program, a ROM, a cartridge or a tape',
  20,
  fc.tuple(
    fc.constantFrom('program', 'rom', 'cartridge', 'tape'),
    fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' }),
    fc.constantFrom(0, 2, 300, 0x2000, 0x4000, 0x4001, 161_280),
  ),
  ([setting, pattern, length]) =>
    load({ '/p.cas': Buffer.alloc(length, pattern) }, { [setting]: '/p.cas' }, true),
);

const listings = ['lwasm', 'asm6809'].map((dialect) => built('$4000', dialect).assembly.listing);
const binary = sample('decb');

fuzz(
  'damaged listings',
  200,
  fc.tuple(fc.nat(1), edits(awkwardText), sometimes),
  ([index, changes, andRun]) =>
    load(
      { '/p.bin': binary, '/p.asm': source('$4000'), '/p.lst': mutatedText(listings[index], changes) },
      { program: '/p.bin' },
      andRun,
    ),
);
