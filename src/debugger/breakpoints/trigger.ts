import { InputError } from '../../base/input-error';
import { compile, type EvaluationScope } from '../expressions/evaluate';
import { HitCondition } from './hit-condition';
import { compileLogMessage } from './log-message';

/** What a breakpoint of any kind does when it is reached. */
export interface TriggerSettings {
  id: number;
  condition?: string;
  hitCondition?: string;
  /** Logs this, and does not stop. */
  logMessage?: string;
}

/** The message is made only if there is room for it. */
export type Log = (message: () => string) => void;

/** The condition comes first, and only the hits that meet it are counted. */
export class Trigger {
  readonly id: number;
  private readonly condition?: () => number;
  private readonly hitCondition?: HitCondition;
  private readonly message?: () => string;

  /** Throws InputError where an expression is wrong. */
  constructor(
    { id, condition, hitCondition, logMessage }: TriggerSettings,
    private readonly scope: EvaluationScope,
    private readonly log: Log,
  ) {
    this.id = id;
    if (condition?.trim()) this.condition = compile(condition, scope);
    if (hitCondition?.trim()) this.hitCondition = new HitCondition(hitCondition);
    if (logMessage) this.message = compileLogMessage(logMessage, scope);
  }

  /** Whether to stop. Going backwards nothing is counted or logged. */
  reached(backwards: boolean): boolean {
    const { hitCondition, message } = this;
    const { cycles } = this.scope.machine;
    try {
      if (this.condition?.() === 0) return false;
      if (backwards) return !message && (hitCondition?.passedAt(cycles) ?? true);
      if (hitCondition?.hit(cycles) === false) return false;
      if (message) this.log(message);
      return !message;
    } catch (error) {
      // A breakpoint that cannot be judged stops, rather than silently do nothing.
      if (!(error instanceof InputError)) throw error;
      if (!backwards) this.log(() => `A breakpoint's expression failed: ${error.message}`);
      return true;
    }
  }
}
