import { Refusal } from '../request-router';

/** The longest that a piece of work holds up the machine and other requests. */
const LONGEST_SLICE_MS = 10;

/** Runs long work between other things. Throws a Refusal once it is no longer `wanted`. */
export async function inSlices<Progress, Result>(
  work: Generator<Progress, Result>,
  wanted: () => boolean,
  pausing?: (progress: Progress) => void,
): Promise<Result> {
  for (let began = performance.now(); ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - began < LONGEST_SLICE_MS) continue;
    pausing?.(step.value);
    await new Promise((resolve) => setTimeout(resolve));
    if (!wanted()) throw new Refusal('cancelled');
    began = performance.now();
  }
}
