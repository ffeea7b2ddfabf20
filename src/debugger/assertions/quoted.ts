import { InputError } from '../../base/input-error';

/** Text in double quotes, in which `\n` is a line break, `\"` a quote and `\\` a backslash. */
export function unquote(text: string): string {
  const inner = /^"((?:\\.|[^"\\])*)"$/.exec(text)?.[1];
  if (inner === undefined) throw new InputError(`expected text in double quotes${text && `, not ${text}`}`);
  return inner.replace(/\\(["\\n])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}
