import { type ProfiledCall, writeCpuProfile } from '../../formats/cpuprofile';
import type { Recording } from './call-tree';
import { lineAt, routineName } from './profile';

/** A cycle is written as a microsecond, so that the viewers' figures are exact counts. */
export function exportCpuProfile({ root, spans }: Recording): string {
  const numbers = new Map([[root, 0]]);
  const calls: ProfiledCall[] = [];
  // The loop reaches the nodes that it adds.
  for (const { routine, children } of numbers.keys()) {
    const first = numbers.size;
    for (const child of children.values()) numbers.set(child, numbers.size);
    calls.push({
      name: routine ? routineName(routine) : '(root)',
      at: routine && routine.kind !== 'idle' ? lineAt(routine.site) : undefined,
      children: Array.from({ length: children.size }, (_, index) => first + index),
    });
  }
  const times = spans ?? Array.from(numbers.keys(), (node) => ({ node, cycles: node.self }));
  return writeCpuProfile(
    calls,
    times
      .filter(({ cycles }) => cycles > 0)
      .map(({ node, cycles }) => ({ call: numbers.get(node) ?? 0, microseconds: cycles })),
  );
}
