import type { Board, BoardHost } from './board';

/** One `key=value` of a board's specification. */
export interface BoardOption<Value> {
  /** The values that it takes, worded to follow "use". */
  valid: string;
  /** As a user would write it. */
  default: string;
  /** Undefined for a value that it does not take. */
  parse(text: string): Value | undefined;
}

/** What a fitted board is called: its type's name and title, numbered from the second of a type. */
export interface BoardLabel {
  name: string;
  title: string;
}

export interface BoardType<Settings = Record<string, unknown>> extends BoardLabel {
  options: { [Key in keyof Settings]: BoardOption<Settings[Key]> };
  create(settings: Settings, host: BoardHost, label: BoardLabel): Board;
}

/** The first of the values is the default. */
export function choice<const Value extends string>(...values: Value[]): BoardOption<Value> {
  return {
    valid: values.join(' or '),
    default: values[0],
    parse: (text) => values.find((value) => value === text.toLowerCase()),
  };
}
