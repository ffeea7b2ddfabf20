/** The options for a program that is not a source, which `run` and `dis` share. */
import type { Command } from 'commander';
import type { Settings } from '../project/settings';
import { address } from './option-values';

export type BinaryOptions = Pick<Settings, 'loadAddress' | 'file'>;

export function addBinaryOptions(command: Command): Command {
  return command
    .option('--load-address <address>', 'where a raw image loads', address)
    .option('--file <name>', 'which file on a tape or disk (default: the first that is machine code)');
}
