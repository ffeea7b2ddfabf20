/** A value to put at the end of a path of keys. An empty path is the whole. */
export type JsonChange = [path: string[], value: unknown];

type Branch = Record<string, unknown>;

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

/** What turns `before` into `after`. A key that is missing is as good as one that is undefined. */
export function jsonChanges(before: unknown, after: unknown, path: string[] = []): JsonChange[] {
  if (before === after) return [];
  if (!isBranch(before) || !isBranch(after) || lengthOf(before) !== lengthOf(after))
    return [[path, after ?? null]];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    jsonChanges(before[key], after[key], [...path, key]),
  );
}

/** `before` is changed in place, unless the whole is replaced. JSON has no undefined, so null stands for it. */
export function withJsonChanges(before: unknown, changes: readonly JsonChange[]): unknown {
  const root: Branch = { whole: before };
  for (const [path, value] of changes) {
    const keys = ['whole', ...path];
    const parent = keys.slice(0, -1).reduce((branch, key) => branch[key] as Branch, root);
    parent[keys[keys.length - 1]] = value ?? undefined;
  }
  return root.whole;
}

function lengthOf(branch: Branch): number | undefined {
  return Array.isArray(branch) ? branch.length : undefined;
}
