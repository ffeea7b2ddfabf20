import { type Command, Option } from 'commander';
import { formatSymbols } from '../assembler/listing';
import { InputError } from '../base/input-error';
import { FORMAT_NAMES, formatForPath, type FormatName, FORMATS } from '../formats/catalogue';
import type { Output } from '../host/node/write-output';
import { withExtension } from '../host/paths';
import { exportProgram } from '../project/export';
import { inputsOf } from '../project/inputs';
import { modelOf } from '../project/settings';
import { addBuildOptions, buildAndReport, type BuildOptions } from './build-options';
import { examples } from './help-examples';
import { saveOutputs } from './save-outputs';
import { printError } from './terminal';
import { absolute } from './working-folder';

interface AsmOptions extends BuildOptions {
  output?: string;
  symbols?: string;
  format?: FormatName;
}

export function addAsmCommand(wyvern: Command): void {
  const command = wyvern
    .command('asm')
    .description('assemble a source')
    .argument('<source>', 'the main source, written for lwasm or asm6809')
    .addHelpText(
      'after',
      examples({
        'asm game.asm': 'write game.bin, for LOADM',
        'asm game.asm -o game.cas --list game.lst': 'a tape and a listing',
        'asm game.asm -I lib -D LEVELS=8': 'with a folder and a symbol',
      }),
    )
    .option(
      '-o, --output <file>',
      "the file to write (default: the source's name with the format's extension)",
    )
    .option('--list <file>', 'write a listing too')
    .option('--symbols <file>', 'write the symbols too, as EQUs')
    .addOption(
      new Option(
        '--format <format>',
        "the kind of file (default: by the output's extension, or decb)",
      ).choices(FORMAT_NAMES),
    );
  addBuildOptions(command).action(assembleToFile);
}

function assembleToFile(source: string, options: AsmOptions): void {
  const built = buildAndReport({ program: source }, options);
  if (!built) return;
  if (built.format || !built.assembly) throw new InputError(`${source} is a binary, not a source`);
  const format = options.format ?? formatForPath(options.output ?? '') ?? 'decb';
  const output = options.output ?? withExtension(source, FORMATS[format].extensions[0]);
  const { bytes, instructions, warnings } = exportProgram(
    built.assembly,
    format,
    absolute(output),
    modelOf(built).family,
  );
  const { listing = '', symbols } = built.assembly;
  const outputs: Output[] = [{ path: output, data: bytes }];
  if (options.list !== undefined) outputs.push({ path: options.list, data: listing });
  if (options.symbols !== undefined) outputs.push({ path: options.symbols, data: formatSymbols(symbols) });
  saveOutputs(outputs, inputsOf(built));
  for (const warning of warnings) printError(`wyvern: warning: ${warning}`);
  // A bare binary is as likely to be for an emulator, or for another tool.
  if (instructions && FORMATS[format].medium) printError(`note: ${instructions}`);
}
