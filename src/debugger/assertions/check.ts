/** Why an assertion is false. */
export interface Mismatch {
  /** The values that it looked at, a line each. */
  values: string[];
  /** Where it compares a picture: the saved one's path, and the one on show as a PNG. */
  picture?: { path: string; actual: Uint8Array };
}

/** Looks at the machine, and gives nothing if all is well. It can throw InputError. */
export type Check = () => Mismatch | undefined;
