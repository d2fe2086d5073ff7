/** Throws unless two values are the same as JSON. Browsers have no `node:assert`. */
export function expectSame<T>(actual: T, expected: T): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}.`);
}
