/** One command of a build script, with its variables put in. */
export interface Command {
  words: string[];
  /** The folder that it runs in. */
  folder: string;
}

/** Stands for what only running the script could tell. In a path, it matches anything. */
export const UNKNOWN = '*';

/** Text that variables make is cut off here, since they can double at every step. */
export const LONGEST_TEXT = 10_000;

/** Splits a line into commands at `;`, `&` and `|`, and those into words, without quotes or redirections. */
export function splitCommands(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const [token] of line.matchAll(/\d?[<>]+&?\s*[^\s;&|]*|[;&|]|(?:"[^"]*"|'[^']*'|[^\s;&|<>])+/g)) {
    if (token.startsWith('#')) break;
    if (/^[;&|]$/.test(token)) commands.push([]);
    else if (!/^\d?[<>]/.test(token))
      commands[commands.length - 1].push(token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  }
  return commands.filter((words) => words.length > 0);
}
