/** Those that are connected, or undefined where the webview's permissions policy forbids asking. */
export function connectedGamepads(): Gamepad[] | undefined {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return undefined;
  }
}
