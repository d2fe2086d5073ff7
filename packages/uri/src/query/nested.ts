import { checkDepth, type QueryLimits } from './limits.ts';
import { readPairs } from './pairs.ts';

/** A value in the nested view of a query. */
export type QueryValue = string | QueryValue[] | QueryObject;

/** The nested view of a query. It inherits nothing from `Object.prototype`. */
export interface QueryObject {
  [name: string]: QueryValue;
}

type Branch = QueryValue[] | QueryObject;
type Key = string | number;

/** For each object that was appended to, an index below which none is free. */
type FreeIndices = Map<QueryObject, number>;

/**
 * The nested view of a query: `a[b]=1`, `a[]=1` and `a[0]=1`, with the brackets raw or encoded.
 * Where names clash, the values are gathered, and none is dropped.
 */
export function parseQuery(text: string, limits?: QueryLimits): QueryObject {
  const root = createObject();
  const free: FreeIndices = new Map();
  readPairs(text, limits, (name, value, offset) => {
    let parent = root;
    let key: Key = name;
    let open = name.indexOf('[');
    if (open > 0 && isNested(name, open)) {
      key = name.slice(0, open);
      for (let depth = 1; open < name.length; depth++) {
        checkDepth(depth, offset, limits);
        const close = name.indexOf(']', open);
        const segment = name.slice(open + 1, close);
        const branch = branchAt(parent, key, segment);
        key = segment === '' ? freeIndex(branch, free) : segment;
        parent = branch as QueryObject;
        open = close + 1;
      }
    }
    const held = parent[key];
    if (held === undefined) put(parent, key, value);
    else if (typeof held === 'string') parent[key] = [held, value];
    else put(held, freeIndex(held, free), value);
  });
  return root;
}

/** Whether a name is nothing but whole brackets from `open` on. Any other name is plain text. */
function isNested(name: string, open: number): boolean {
  return name.endsWith(']') && !/\[[^[\]]*\[|\][^[]/.test(name.slice(open));
}

/** The array or object under a key, made or remade so that it can take `segment`. */
function branchAt(parent: QueryObject, key: Key, segment: string): Branch {
  const held = parent[key];
  let branch = held === undefined ? [] : typeof held === 'string' ? [held] : held;
  if (Array.isArray(branch) && segment !== '' && !isIndexUpTo(segment, branch.length)) {
    branch = Object.assign(createObject(), branch);
  }
  if (branch !== held) put(parent, key, branch);
  return branch;
}

function isIndexUpTo(segment: string, length: number): boolean {
  return /^(?:0|[1-9]\d*)$/.test(segment) && Number(segment) <= length;
}

function freeIndex(branch: Branch, free: FreeIndices): number {
  if (Array.isArray(branch)) return branch.length;
  let index = free.get(branch) ?? 0;
  while (index in branch) index++;
  free.set(branch, index);
  return index;
}

function put(branch: Branch, key: Key, value: QueryValue): void {
  (branch as QueryObject)[key] = value;
}

function createObject(): QueryObject {
  return Object.create(null) as QueryObject;
}
