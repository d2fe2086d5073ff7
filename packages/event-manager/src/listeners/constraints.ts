import { EventError } from '../errors.ts';
import type { Binding } from '../protocol.ts';

/** A listener, with those that must run earlier. */
export interface Node {
  binding: Binding;
  id: string | undefined;
  /** Those that asked to run before it. They are the ones to move. */
  before: Node[];
  /** Those that it asked to run after. It is the one to move. */
  after: Node[];
  /** Those of both lists that the search for a cycle has yet to visit. */
  rest?: Node[];
  /** Whether that search is on its way through it. */
  open?: boolean;
}

/** Resolves the ids in `before` and `after` among these listeners. Throws if they form a cycle. */
export function link(bindings: readonly Binding[]): Node[] {
  const nodes = bindings.map((binding): Node => ({
    binding,
    id: binding.record!.id,
    before: [],
    after: [],
  }));
  const byId = new Map<string | undefined, Set<Node>>();
  for (const node of nodes) byId.set(node.id, (byId.get(node.id) ?? new Set<Node>()).add(node));
  for (const node of nodes) {
    const { before = [], after = [] } = node.binding.record!;
    for (const id of after) for (const other of byId.get(id) ?? []) node.after.push(other);
    for (const id of before) for (const other of byId.get(id) ?? []) other.before.push(node);
  }

  // Depth first, on a stack of its own, as a long chain would overflow the call stack.
  for (const first of nodes) {
    const path = [first];
    while (path.length) {
      const node = path.pop()!;
      const other = (node.rest ??= [...node.before, ...node.after]).pop();
      node.open = !!other;
      if (other) path.push(node, other);
      if (other?.open) {
        const ids = path.slice(path.indexOf(other)).map(({ id = '(no id)' }) => id);
        throw new EventError('ORDER_CYCLE', `Expected no cycle, got ${ids.join(' after ')}`);
      }
    }
  }
  return nodes;
}

/**
 * Again and again, finds the first listener that waits for none of the rest. Those that asked to
 * run before it go next or, if there are none, it does. So only a listener that must move does.
 */
export function arrange(nodes: Node[], arranged: Binding[] = []): Binding[] {
  const waiting = new Set(nodes);
  while (waiting.size) {
    for (const node of waiting) {
      const group = new Set([node]);
      for (const member of group)
        for (const other of member.before) if (waiting.has(other)) group.add(other);
      if (
        ![...group].some((member) =>
          member.after.some((other) => waiting.has(other) && !group.has(other)),
        )
      ) {
        if (group.size > 1) {
          group.delete(node);
          arrange(
            nodes.filter((other) => group.has(other)),
            arranged,
          );
        } else arranged.push(node.binding);
        for (const member of group) waiting.delete(member);
        break;
      }
    }
  }
  return arranged;
}
