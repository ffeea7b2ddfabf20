/** Ways to act on a VS Code that may not have settled. */

export const PATIENCE_MS = 45_000;
const ONE_TRY = { timeout: 5000 };

/**
 * VS Code drops a key or a click that comes too early, or while the focus is moving. `attempt` makes a gesture
 * that does no harm if made twice, and waits for its effect, passing on the options that it is given.
 */
export async function repeat(attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt(ONE_TRY);
    } catch (error) {
      if (error.name !== 'TimeoutError' || Date.now() > deadline) throw error;
    }
  }
}

/** Clicks until `effect`, another locator, is in sight. */
export function clickFor(target, effect, options) {
  return repeat(async (soon) => {
    await target.click({ ...options, ...soon }).catch(() => undefined);
    await effect.waitFor(soon);
  });
}

/** An element's place on the page, once it has stopped moving. */
export async function steadyBox(locator) {
  const element = await locator.elementHandle();
  await element.waitForElementState('stable');
  return element.boundingBox();
}
