import { EventError } from '../errors.ts';
import type { Binding } from '../protocol.ts';

/** A listener, with those that must run earlier. */
export interface Node {
  binding: Binding;
  /** Its place before any listener is moved. */
  index: number;
  /** Those that asked to run before it. They are the ones to move. */
  pulls: Node[];
  /** Those that it asked to run after. It is the one to move. */
  awaits: Node[];
}

/** Resolves the ids in `before` and `after` among these listeners. Throws if they form a cycle. */
export function link(bindings: readonly Binding[]): Node[] {
  const byId = new Map<string | undefined, Node[]>();
  const nodes = bindings.map((binding, index) => {
    const node: Node = { binding, index, pulls: [], awaits: [] };
    const id = binding.record?.id;
    if (!byId.get(id)?.push(node)) byId.set(id, [node]);
    return node;
  });
  const find = (ids: readonly string[] = []): Node[] => ids.flatMap((id) => byId.get(id) ?? []);
  for (const node of nodes) {
    node.awaits = find(node.binding.record?.after);
    for (const later of find(node.binding.record?.before)) later.pulls.push(node);
  }

  const seen = new Set<Node>();
  const path: Node[] = [];
  const visit = (node: Node): void => {
    if (path.includes(node)) {
      const cycle = [...path.slice(path.indexOf(node)), node];
      const ids = cycle.map(({ binding }) => binding.record?.id ?? '(no id)').join(' after ');
      throw new EventError('ORDER_CYCLE', `Expected an order without a cycle, got ${ids}.`);
    }
    if (seen.has(node)) return;
    seen.add(node);
    path.push(node);
    [...node.pulls, ...node.awaits].forEach(visit);
    path.pop();
  };
  nodes.forEach(visit);
  return nodes;
}

/**
 * Again and again, takes the first listener that waits for none of the rest, and puts those that
 * asked to run before it just ahead. So only a listener that must move does, and no further.
 */
export function arrange(nodes: Node[]): Binding[] {
  const waiting = new Set(nodes);
  const arranged: Binding[] = [];
  while (waiting.size) {
    for (const node of waiting) {
      const group = new Set([node]);
      for (const member of group) {
        for (const pulled of member.pulls) if (waiting.has(pulled)) group.add(pulled);
      }
      const members = [...group];
      const blocks = (other: Node): boolean => waiting.has(other) && !group.has(other);
      if (!members.some((member) => member.awaits.some(blocks))) {
        for (const member of members) waiting.delete(member);
        arranged.push(...arrange(members.slice(1).sort((a, b) => a.index - b.index)), node.binding);
        break;
      }
    }
  }
  return arranged;
}
