import { refuse } from '../errors.ts';

/** Whether the text stands for many names. */
export function isPattern(name: string): boolean {
  return name.includes('*');
}

/** Refuses what is no name. A pattern passes only where it is `allowed`. */
export function checkName(name: unknown, patterns: boolean): void {
  if (typeof name !== 'string' || !name || (!patterns && isPattern(name))) {
    refuse(name, `a non-empty event name${patterns ? '' : ' without "*"'}`, 'INVALID_NAME');
  }
}

/** Whether a pattern covers a name. The first fit of each part is the best, so none is retried. */
export function matches(pattern: string, name: string): boolean {
  const [head = '', ...parts] = pattern.split('*');
  const tail = parts.pop() ?? '';
  let end = head.length;
  for (const part of parts) {
    end = name.indexOf(part, end);
    if (end < 0) return false;
    end += part.length;
  }
  return name.startsWith(head) && name.slice(end).endsWith(tail);
}
