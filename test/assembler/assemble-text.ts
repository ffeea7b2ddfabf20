import { assemble } from '../../src/assembler/assemble';
import { memoryFiles } from '../support/memory-files';

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Assembles `/game/main.asm`. `others` maps further paths to their text or bytes. */
export function assembleText(source, options = {}, others = {}) {
  const files = memoryFiles({ '/game/main.asm': source, ...others });
  return assemble('/game/main.asm', files, options);
}

export function bytesOf({ diagnostics, image }) {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`line ${error.at.line}: ${error.message}`);
  return image.segments.map(({ bytes }) => hex(bytes)).join(' ');
}

export const problemsOf = ({ diagnostics }) =>
  diagnostics.map(({ at, message }) => `${at.line}:${at.column} ${message}`);
