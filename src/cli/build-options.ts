/** The assembler's options, which `asm` and `run` share. */
import { type Command, Option } from 'commander';
import { isError } from '../assembler/assembly';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { nodeFiles } from '../host/node/node-files';
import { isAbsolute, nativePath } from '../host/paths';
import { build, type Build } from '../project/build';
import { parseDefine, type Settings, settingsSchema, withPaths } from '../project/settings';
import { ExitStatus } from './exit-status';
import { repeatable } from './option-values';
import { printError } from './terminal';
import { absolute, shortPath } from './working-folder';

export interface BuildOptions {
  dialect?: Settings['dialect'];
  include?: string[];
  define?: [string, string][];
  pragma?: string[];
  /** Where the listing goes; only `asm` has it. */
  list?: string;
}

export function addBuildOptions(command: Command): Command {
  const dialects = settingsSchema.shape.dialect.unwrap().options;
  return command
    .addOption(new Option('--dialect <name>', 'which assembler the source was written for').choices(dialects))
    .option('-I, --include <folder>', 'look for included files here too; repeatable', repeatable(String))
    .option(
      '-D, --define <name[=value]>',
      'define a symbol, as 1 by default; repeatable',
      repeatable(parseDefine),
    )
    .option('--pragma <names>', 'turn on lwasm pragmas; repeatable', repeatable(String));
}

/** With the assembler's options added, and every path absolute. */
export function settingsFrom(settings: Settings, options: BuildOptions): Settings {
  const forAssembler = {
    dialect: options.dialect,
    includePaths: options.include,
    defines: Object.fromEntries(options.define ?? []),
    pragmas: options.pragma?.flatMap((names) => names.split(',')),
  };
  return withPaths({ ...settings, ...forAssembler }, absolute);
}

/** Prints the diagnostics. If any is an error, it sets the exit status and returns nothing. */
export function buildAndReport(settings: Settings, options: BuildOptions): Build | undefined {
  const list = options.list !== undefined;
  const built = build(settingsFrom(settings, options), absolute('.'), nodeFiles, { list });
  const showPath = isAbsolute(settings.program ?? '') ? nativePath : shortPath;
  for (const diagnostic of built.diagnostics) printError(formatDiagnostic(diagnostic, showPath));
  for (const note of built.assembly?.notes ?? []) printError(`note: ${note}`);
  if (!built.diagnostics.some(isError)) return built;
  process.exitCode = ExitStatus.InputAtFault;
  return undefined;
}
