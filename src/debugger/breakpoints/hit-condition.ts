import { InputError } from '../../base/input-error';
import { parseNumber } from '../../base/parse-number';

const TESTS: Readonly<Partial<Record<string, (hits: number, n: number) => boolean>>> = {
  '': (hits, n) => hits === n,
  '=': (hits, n) => hits === n,
  '==': (hits, n) => hits === n,
  '>': (hits, n) => hits > n,
  '>=': (hits, n) => hits >= n,
  '<': (hits, n) => hits < n,
  '<=': (hits, n) => hits <= n,
  '%': (hits, n) => hits % n === 0,
};

/** A tight loop can hit millions of times. Going back past the oldest remembered, the count is not known. */
const MOST_REMEMBERED = 100_000;

/** A hit count that goes back with the machine: it remembers when each hit was. */
export class HitCondition {
  private readonly test: (hits: number) => boolean;
  private readonly hitCycles: number[] = [];
  private forgotten = 0;

  constructor(text: string) {
    const [, operator, operand] =
      /^([=<>%]*)(.*)$/s.exec(text.replace(/\s/g, '').replace(/(?<=^%.+)==0$/, '')) ?? [];
    const [test, n] = [TESTS[operator], parseNumber(operand)];
    if (!test || n === undefined)
      throw new InputError(`a hit count is written as 5, >=5 or %5, not "${text}"`);
    this.test = (hits) => test(hits, n);
  }

  /** Counts a hit. Any that were counted after it belong to a future that is being run again. */
  hit(cycles: number): boolean {
    const { hitCycles } = this;
    while ((hitCycles.at(-1) ?? -1) >= cycles) hitCycles.pop();
    if (hitCycles.push(cycles) > 2 * MOST_REMEMBERED)
      this.forgotten += hitCycles.splice(0, MOST_REMEMBERED).length;
    return this.test(this.forgotten + hitCycles.length);
  }

  /** Whether a hit that was counted at this cycle passed. */
  passedAt(cycles: number): boolean {
    const { hitCycles } = this;
    let [low, high] = [0, hitCycles.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (hitCycles[middle] < cycles) low = middle + 1;
      else high = middle;
    }
    return hitCycles[low] === cycles && this.test(this.forgotten + low + 1);
  }
}
