import type { Diagnostic, SourceLocation } from './assembly';

const longestChain = 10;

export function formatLocation(
  { file, line, column }: SourceLocation,
  showPath: (file: string) => string,
): string {
  return `${showPath(file)}:${line}:${column}`;
}

/** `file:line:column: error: text`, then a line for each include and macro call that led there, innermost first. */
export function formatDiagnostic(diagnostic: Diagnostic, showPath: (file: string) => string): string {
  const chain: string[] = [];
  for (let origin = diagnostic.origin; origin; origin = origin.parent) {
    const link = origin.kind === 'macro' ? `in macro ${origin.name}, called` : 'included';
    chain.push(`  ${link} from ${formatLocation(origin.at, showPath)}`);
  }
  if (chain.length > longestChain) {
    const left = chain.length - longestChain + 1;
    chain.splice(longestChain / 2, left, `  ... ${left} more`);
  }
  return [
    `${formatLocation(diagnostic.at, showPath)}: ${diagnostic.severity}: ${diagnostic.message}`,
    ...chain,
  ].join('\n');
}
