/** The user's input is at fault. The message is shown as it is, with no stack trace. */
export class InputError extends Error {}
