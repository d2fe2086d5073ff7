import { EventError } from '../errors.ts';
import type { Binding } from '../protocol.ts';

/** A listener, with those that must run earlier. */
export interface Node {
  binding: Binding;
  /** Its place before any listener is moved. */
  index: number;
  /** Those that asked to run before it. They are the ones to move. */
  before: Node[];
  /** Those that it asked to run after. It is the one to move. */
  after: Node[];
  /** In the search for a cycle: its place on the path, from 1, and then 0 once it is cleared. */
  depth?: number;
}

/** Resolves the ids in `before` and `after` among these listeners. Throws if they form a cycle. */
export function link(bindings: readonly Binding[]): Node[] {
  const byId = new Map<string | undefined, Node[]>();
  const nodes = bindings.map((binding, index) => {
    const node: Node = { binding, index, before: [], after: [] };
    const { id } = binding.record!;
    if (!byId.get(id)?.push(node)) byId.set(id, [node]);
    return node;
  });
  for (const node of nodes) {
    const { before = [], after = [] } = node.binding.record!;
    for (const id of after) for (const other of byId.get(id) ?? []) node.after.push(other);
    for (const id of before) for (const other of byId.get(id) ?? []) other.before.push(node);
  }

  const path: string[] = [];
  const visit = (node: Node): void => {
    const { id = '(no id)' } = node.binding.record!;
    if (node.depth) {
      const cycle = [...path.slice(node.depth - 1), id].join(' after ');
      throw new EventError('ORDER_CYCLE', `Expected an order without a cycle, got ${cycle}`);
    }
    if (node.depth === undefined) {
      node.depth = path.push(id);
      for (const other of [...node.before, ...node.after]) visit(other);
      node.depth = 0;
      path.pop();
    }
  };
  for (const node of nodes) visit(node);
  return nodes;
}

/**
 * Again and again, finds the first listener that waits for none of the rest. Those that asked to
 * run before it go next or, if there are none, it does. So only a listener that must move does.
 */
export function arrange(nodes: Node[]): Binding[] {
  const waiting = new Set(nodes.sort((a, b) => a.index - b.index));
  const arranged: Binding[] = [];
  while (waiting.size) {
    for (const node of waiting) {
      const group = new Set([node]);
      const isOutside = (other: Node): boolean => waiting.has(other) && !group.has(other);
      for (const member of group)
        for (const other of member.before) if (waiting.has(other)) group.add(other);
      if (![...group].some((member) => member.after.some(isOutside))) {
        if (group.size > 1) {
          group.delete(node);
          arranged.push(...arrange([...group]));
        } else arranged.push(node.binding);
        for (const member of group) waiting.delete(member);
        break;
      }
    }
  }
  return arranged;
}
