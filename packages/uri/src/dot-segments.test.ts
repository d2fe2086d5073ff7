import { Uri } from './index.ts';

/** The steps A to E of RFC 3986, section 5.2.4, as slowly as they are written. */
function byTheRfc(path: string): string {
  let input = path;
  let output = '';
  while (input !== '') {
    if (/^\.\.?\//.test(input)) input = input.replace(/^\.\.?\//, '');
    else if (/^\/\.(\/|$)/.test(input)) input = `/${input.slice(3)}`;
    else if (/^\/\.\.(\/|$)/.test(input)) {
      input = `/${input.slice(4)}`;
      output = output.replace(/\/?[^/]*$/, '');
    } else if (input === '.' || input === '..') input = '';
    else {
      const [segment] = /^\/?[^/]*/.exec(input)!;
      output += segment;
      input = input.slice(segment.length);
    }
  }
  return output;
}

describe('Uri.removePathDotSegments', () => {
  it('agrees with the steps of the RFC on every path of up to nine characters', () => {
    let paths = [''];
    for (let length = 0; length <= 9; length++) {
      expect(paths.filter((path) => Uri.removePathDotSegments(path) !== byTheRfc(path))).toEqual(
        [],
      );
      paths = paths.flatMap((path) => [`${path}a`, `${path}.`, `${path}/`]);
    }
  });

  it('takes a million dot segments', () => {
    expect(Uri.removePathDotSegments(`${'../'.repeat(1e6)}a`)).toBe('a');
    expect(Uri.removePathDotSegments(`${'/a'.repeat(1e6)}${'/..'.repeat(1e6 - 1)}`)).toBe('/a/');
  });
});
