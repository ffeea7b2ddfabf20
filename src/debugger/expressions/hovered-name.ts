import { isCpuRegister } from '../../chips/mc6809/register-names';
import { basename } from '../../host/paths';
import type { Sources } from '../source/sources';

/** An editor may send just the word under the mouse. A register's name is marked where the line means a symbol by it. */
export function asMeantAt(
  expression: string,
  { file, line, column }: { file: string; line: number; column?: number },
  { program }: Sources,
): string {
  const [name] = expression.split(/,[bw]$/);
  const symbol = isCpuRegister(name.toLowerCase()) && program.hasFile(file) && program.symbol(name);
  if (!symbol) return expression;
  const isNamedThere = program.uses
    .named(symbol.name)
    .filter(({ at }) => at.line === line && basename(at.file).toLowerCase() === basename(file).toLowerCase())
    // The column may be that of a mark before the name.
    .some(({ at }) => column === undefined || (column >= at.column - 1 && column <= at.column + name.length));
  return isNamedThere ? `#${expression}` : expression;
}
