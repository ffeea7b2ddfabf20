import { type Command, Option } from 'commander';
import { extname, resolve } from 'pathe';
import { InputError } from '../base/input-error';
import { writeDecb } from '../formats/decb';
import { writeRaw } from '../formats/raw';
import { pathKey } from '../project/paths';
import { addBuildOptions, buildAndReport, type BuildOptions } from './build-options';
import { writeOutput } from './write-output';

const WRITERS = { decb: writeDecb, raw: writeRaw };

interface AsmOptions extends BuildOptions {
  output?: string;
  format: keyof typeof WRITERS;
}

export function addAsmCommand(wyvern: Command): void {
  const command = wyvern
    .command('asm')
    .description('assemble a source')
    .argument('<source>')
    .option('-o, --output <file>', "the file to write (default: the source's name with .bin)")
    .addOption(
      new Option('--format <format>', 'the kind of file').choices(Object.keys(WRITERS)).default('decb'),
    );
  addBuildOptions(command).action(assembleToFile);
}

function assembleToFile(source: string, options: AsmOptions): void {
  const built = buildAndReport({ program: source }, options);
  if (!built) return;
  if (!built.assembly) throw new InputError(`${source} is a binary, not a source`);
  const output = options.output ?? `${source.slice(0, source.length - extname(source).length)}.bin`;
  if (built.assembly.files.some((file) => pathKey(file) === pathKey(resolve(output)))) {
    throw new InputError(`${output} is one of the program's sources; choose another output with -o`);
  }
  writeOutput(output, WRITERS[options.format](built.assembly.image));
}
