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
  /** Whether the search for a cycle is done with it. */
  done?: boolean;
}

/** Resolves the ids in `before` and `after` among these listeners. Throws if they form a cycle. */
export function link(bindings: readonly Binding[]): Node[] {
  const nodes = bindings.map((binding): Node => ({
    binding,
    id: binding.record!.id,
    before: [],
    after: [],
  }));
  for (const node of nodes) {
    const { before = [], after = [] } = node.binding.record!;
    for (const id of after) for (const other of nodes) if (other.id === id) node.after.push(other);
    for (const id of before)
      for (const other of nodes) if (other.id === id) other.before.push(node);
  }

  const visit = (node: Node, path: Node[]): void => {
    if (path.includes(node)) {
      const ids = [...path.slice(path.indexOf(node)), node].map(({ id = '(no id)' }) => id);
      throw new EventError(
        'ORDER_CYCLE',
        `Expected an order without a cycle, got ${ids.join(' after ')}`,
      );
    }
    if (!node.done)
      for (const other of [...node.before, ...node.after]) visit(other, [...path, node]);
    node.done = true;
  };
  for (const node of nodes) visit(node, []);
  return nodes;
}

/**
 * Again and again, finds the first listener that waits for none of the rest. Those that asked to
 * run before it go next or, if there are none, it does. So only a listener that must move does.
 */
export function arrange(nodes: Node[]): Binding[] {
  const waiting = new Set(nodes);
  const arranged: Binding[] = [];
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
          arranged.push(...arrange(nodes.filter((other) => group.has(other))));
        } else arranged.push(node.binding);
        for (const member of group) waiting.delete(member);
        break;
      }
    }
  }
  return arranged;
}
