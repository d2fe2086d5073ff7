import { relativePath, removeDotSegments } from './dot-segments.ts';
import { pathOf, split, type Parts } from './parts.ts';
import { print } from './print.ts';
import { directoryOf, resolve } from './resolve.ts';

/** A short reference that leads from `base` to `target`, or `target` where there is none. */
export function relativize(base: Parts, target: Parts): Parts {
  if (originOf(target) !== originOf(base)) return target;
  const { query, fragment } = target;
  // Resolving removes dot segments, so a target that has some can at best come back without them.
  const dotless = resolve(split(''), target);
  const goals = [print(target), print(dotless)];
  const here = { ...split(''), fragment };
  const path = pathBetween(removeDotSegments(directoryOf(base)), pathOf(dotless));
  // Not each fits each target: no path leads to an empty one, for example.
  const candidates = [
    here,
    { ...here, query },
    { ...here, query, path },
    { ...target, scheme: null },
  ];
  return candidates.find((candidate) => goals.includes(print(resolve(base, candidate)))) ?? target;
}

function originOf(parts: Parts): string {
  return print({ ...parts, path: '', query: null, fragment: null });
}

function pathBetween(directory: string, path: string): string {
  const from = directory.split('/').slice(0, -1);
  const to = path.split('/');
  let shared = 0;
  while (shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return relativePath(from.length - shared, to.slice(shared).join('/'));
}
