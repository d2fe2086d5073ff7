import { checkDepth, type QueryLimits } from './limits.ts';
import { readPairs } from './pairs.ts';

/** A value in the nested view of a query. */
export type QueryValue = string | QueryValue[] | QueryObject;

/** The nested view of a query. It inherits nothing from `Object.prototype`. */
export interface QueryObject {
  [name: string]: QueryValue;
}

type Branch = QueryValue[] | QueryObject;
/** An index is a number, and any other segment a string. */
type Key = string | number;

const OPENING_BRACKET = 91;
const CLOSING_BRACKET = 93;
/** An index so high that V8 keeps an object that once held it sparse. */
const SPARSE = 0x4000_0000;

/** For each object that was appended to, an index below which none is free. */
let freeIndices: WeakMap<QueryObject, number> | undefined;

/**
 * The nested view of a query: `a[b]=1`, `a[]=1` and `a[0]=1`, with the brackets raw or encoded.
 * Where names clash, the values are gathered, and none is dropped.
 */
export function parseQuery(text: string, limits?: QueryLimits): QueryObject {
  const root = createObject();
  readPairs(text, limits, (name, value, offset) => {
    let parent: Branch = root;
    let open = nestingStart(name);
    let key = toKey(name.slice(0, open));
    for (let depth = 1; open < name.length; depth++) {
      checkDepth(depth, offset, limits);
      const close = name.indexOf(']', open);
      const segment = toKey(name.slice(open + 1, close));
      parent = branchAt(parent, key, segment);
      key = segment === '' ? freeIndex(parent) : segment;
      open = close + 1;
    }
    const held = get(parent, key);
    if (held === undefined) put(parent, key, value);
    else if (typeof held === 'string') put(parent, key, [held, value]);
    else put(held, freeIndex(held), value);
  });
  return root;
}

/** Where a name's brackets start. Unless they are whole and end it, it is plain text, and has none. */
function nestingStart(name: string): number {
  const { length } = name;
  if (length < 3 || name[length - 1] !== ']') return length;
  const first = name.indexOf('[');
  if (first < 1) return length;
  let isOpen = true;
  for (let index = first + 1; index < length; index++) {
    // Inside brackets no `[` may come, and after them nothing else.
    const code = name.charCodeAt(index);
    if (isOpen === (code === OPENING_BRACKET)) return length;
    isOpen = code !== CLOSING_BRACKET;
  }
  return first;
}

function toKey(segment: string): Key {
  // Most segments start with a letter, which comes after the digits.
  if (segment === '' || segment.charCodeAt(0) > 57) return segment;
  const index = +segment >>> 0;
  return String(index) === segment ? index : segment;
}

/** The array or object under a key, made or remade so that it can take `segment`. */
function branchAt(parent: Branch, key: Key, segment: Key): Branch {
  const held = get(parent, key);
  let branch = typeof held === 'string' ? [held] : (held ?? []);
  if (Array.isArray(branch) && segment !== '') {
    if (typeof segment === 'string' || segment > branch.length) {
      branch = branch.length > 0 ? Object.assign(createObject(), branch) : createObject();
    }
  }
  if (branch !== held) put(parent, key, branch);
  return branch;
}

function freeIndex(branch: Branch): number {
  if (Array.isArray(branch)) return branch.length;
  let index = (freeIndices ??= new WeakMap()).get(branch) ?? 0;
  while (index in branch) index++;
  freeIndices.set(branch, index);
  return index;
}

function get(branch: Branch, key: Key): QueryValue | undefined {
  return Array.isArray(branch) ? branch[key as number] : branch[key];
}

function put(branch: Branch, key: Key, value: QueryValue): void {
  if (Array.isArray(branch)) branch[key as number] = value;
  else {
    // Otherwise each `[1000]` would cost some 12 kB, and a small query gigabytes.
    if (typeof key === 'number' && key > 0 && !(key - 1 in branch) && !(SPARSE in branch)) {
      branch[SPARSE] = '';
      delete branch[SPARSE];
    }
    branch[key] = value;
  }
}

function createObject(): QueryObject {
  return Object.create(null) as QueryObject;
}
