import type { Command } from 'commander';
import { InputError } from '../base/input-error';
import { filledSegments } from '../formats/program-image';
import { writeSource } from '../isa/write-source';
import { inputsOf } from '../project/inputs';
import { addBinaryOptions, type BinaryOptions } from './binary-options';
import { buildAndReport } from './build-options';
import { examples } from './help-examples';
import { saveOutputs } from './save-outputs';

interface DisOptions extends BinaryOptions {
  output?: string;
}

export function addDisCommand(wyvern: Command): void {
  const command = wyvern
    .command('dis')
    .description('write a source that assembles back to the same bytes')
    .argument('<file>', 'a binary, tape, disk or cartridge')
    .addHelpText(
      'after',
      examples({
        'dis game.cas -o game.asm': 'the first program on a tape',
        'dis dump.raw --load-address 0x4000': 'bytes with no header',
      }),
    )
    .option('-o, --output <file>', 'the source to write (default: standard output)');
  addBinaryOptions(command).action(disassembleFile);
}

function disassembleFile(program: string, { output, loadAddress, file }: DisOptions): void {
  const built = buildAndReport({ program, loadAddress, file }, {});
  if (!built?.image) return;
  if (!built.format) throw new InputError(`${program} is a source already`);
  const source = writeSource(filledSegments(built.image), built.image.entry);
  if (output === undefined) process.stdout.write(source);
  else saveOutputs([{ path: output, data: source }], inputsOf(built));
}
