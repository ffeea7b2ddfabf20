import type { Diagnostic, SourceLocation } from './assembly';

const longestChain = 10;

/** `file:line:column: error: text`, then a line for each include and macro call that led there, innermost first. */
export function formatDiagnostic(diagnostic: Diagnostic, showPath: (file: string) => string): string {
  const place = ({ file, line, column }: SourceLocation): string => `${showPath(file)}:${line}:${column}`;
  const chain: string[] = [];
  for (let origin = diagnostic.origin; origin; origin = origin.parent) {
    const link = origin.kind === 'macro' ? `in macro ${origin.name}, called` : 'included';
    chain.push(`  ${link} from ${place(origin.at)}`);
  }
  if (chain.length > longestChain) {
    const left = chain.length - longestChain + 1;
    chain.splice(longestChain / 2, left, `  ... ${left} more`);
  }
  return [`${place(diagnostic.at)}: ${diagnostic.severity}: ${diagnostic.message}`, ...chain].join('\n');
}
