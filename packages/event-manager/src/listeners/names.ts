/** Whether the text stands for many names. */
export function isPattern(name: string): boolean {
  return name.includes('*');
}

/** Whether a pattern covers a name. The first fit of each part is the best, so none is retried. */
export function matches(pattern: string, name: string): boolean {
  const parts = pattern.split('*');
  const tail = parts.pop()!;
  let end = 0;
  for (const part of parts) {
    end = name.indexOf(part, end);
    if (end < 0) return false;
    end += part.length;
  }
  return name.startsWith(parts[0]!) && name.slice(end).endsWith(tail);
}
