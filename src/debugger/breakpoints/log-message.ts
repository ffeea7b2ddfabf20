import type { EvaluationScope } from '../expressions/evaluate';
import { compileShown } from '../expressions/show-expression';

/** Text with expressions in braces, each shown as a watch would show it. */
export function compileLogMessage(message: string, scope: EvaluationScope): () => string {
  const parts = message
    .split(/\{([^{}]*)\}/)
    .map((part, index) => (index % 2 ? compileShown(part, scope) : part));
  return () => parts.map((part) => (typeof part === 'string' ? part : part().text)).join('');
}
