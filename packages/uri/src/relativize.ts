import { joinRelative, removeDotSegments } from './dot-segments.ts';
import { pathOf, split, type Parts } from './parts.ts';
import { print, printAuthority } from './print.ts';
import { directoryOf, resolve } from './resolve.ts';

/** A short reference that leads from `base` to `target`, or `target` where there is none. */
export function relativize(base: Parts, target: Parts): Parts {
  if (target.scheme !== base.scheme || printAuthority(target) !== printAuthority(base)) {
    return target;
  }
  const { query, fragment } = target;
  const path = removeDotSegments(pathOf(target));
  const here = { ...split(''), fragment };
  // Shortest first. Not each fits each target: no path leads to an empty one, for example.
  const candidates = [
    here,
    { ...here, query },
    { ...here, query, path: pathBetween(removeDotSegments(directoryOf(base)), path) },
    { ...target, scheme: null },
  ];
  // Resolving removes dot segments, so a target that has some can at best come back without them.
  const goals = [print(target), print(resolve(split(''), target))];
  return candidates.find((candidate) => goals.includes(print(resolve(base, candidate)))) ?? target;
}

function pathBetween(directory: string, path: string): string {
  const from = directory.split('/').slice(0, -1);
  const to = path.split('/');
  let shared = 0;
  while (shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return joinRelative(from.slice(shared).fill('..').concat(to.slice(shared)));
}
