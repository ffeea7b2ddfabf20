/** The end of a command's help, from the arguments of each example to what it does. */
export function examples(purposes: Record<string, string>): string {
  const commands = Object.keys(purposes);
  const width = Math.max(...commands.map((command) => command.length));
  const lines = commands.map((command) => `  wyvern ${command.padEnd(width)}  ${purposes[command]}`);
  return `\n${lines.length > 1 ? 'Examples' : 'Example'}:\n${lines.join('\n')}`;
}
