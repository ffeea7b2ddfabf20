import { isDeepStrictEqual } from 'node:util';
import type { ChipNode } from './chip-nodes';

/** Gives `nodes` the contents of `fresh` and returns those that changed, or undefined if they are other rows. */
export function updateNodes(nodes: readonly ChipNode[], fresh: readonly ChipNode[]): ChipNode[] | undefined {
  const [paths, freshPaths] = [nodes, fresh].map((list) => list.map(({ path }) => path));
  if (!isDeepStrictEqual(paths, freshPaths)) return undefined;
  return nodes.flatMap((node, index) => {
    const below = updateNodes(node.children, fresh[index].children);
    const updated = below ? { ...fresh[index], children: node.children } : fresh[index];
    if (below && isDeepStrictEqual(node, updated)) return below;
    Object.assign(node, updated);
    return [node];
  });
}
