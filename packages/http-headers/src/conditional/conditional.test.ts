import { Etag, evaluatePreconditions, Headers, IfMatch, IfNoneMatch, IfRange } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

const [BEFORE, AT] = ['Sat, 01 Jan 2000 00:00:00 GMT', 'Sun, 02 Jan 2000 00:00:00 GMT'];
const current = { etag: 'v1', lastModified: new Date('2000-01-02T00:00:00.900Z') };

describe('Etag', () => {
  it.each([
    ['W/"1"', 'W/"1"', false, true],
    ['W/"1"', 'W/"2"', false, false],
    ['W/"1"', '"1"', false, true],
    ['"1"', 'W/"1"', false, true],
    ['"1"', '1', true, true],
  ])('compares %s with %s', (a, b, strong, weak) => {
    const tag = Etag.fromValue(a);
    expect([tag.matchesStrong(b), tag.matchesWeak(new Etag(b))]).toEqual([strong, weak]);
  });

  it('quotes bare content, and escapes nothing', () => {
    const tag = new Etag('a\\', { weak: true });
    expect([tag.toString(), tag.getTag(), tag.isWeak()]).toEqual(['ETag: W/"a\\"', 'a\\', true]);
    expect(new Etag('').getFieldValue()).toBe('""');
    expectRefused(() => new Etag('a", "b'));
    expectMalformed(Etag, ['', 'a', '"a', 'w/"a"', '"a", "b"']);
  });
});

describe('IfMatch and IfNoneMatch', () => {
  it('split outside tags only', () => {
    expect(IfNoneMatch.fromValue('"a,b"').getTags()).toEqual(['"a,b"']);
    expect(IfMatch.fromValue('"a\\",W/"b"').getTags()).toEqual(['"a\\"', 'W/"b"']);
    expectMalformed(IfMatch, ['a', '*, "a"', '"a" "b"']);
  });

  it('compare strongly and weakly', () => {
    const tags = ['a', new Etag('b', { weak: true })];
    const matched = (header: IfMatch) =>
      ['a', 'b', 'c', undefined].filter((tag) => header.matches(tag));
    expect([matched(new IfMatch(tags)), matched(new IfNoneMatch(tags))]).toEqual([
      ['a'],
      ['a', 'b'],
    ]);
    const any = new IfMatch('*');
    expect([any.isWildcard(), any.getTags(), any.matches(undefined)]).toEqual([true, [], true]);
  });
});

describe('IfRange', () => {
  it.each([
    ['"v1"', true],
    ['W/"v1"', false],
    ['"v0"', false],
    [AT, true],
    [BEFORE, false],
    ['v1', false],
    ['', false],
  ])('with %j matches: %s', (value, matches) => {
    expect(new Headers({ 'If-Range': value }).getOne('if-range')!.matches(current)).toBe(matches);
    expect(IfRange.fromValue(value).matches({})).toBe(false);
  });

  it('holds a strong tag or a date', () => {
    expect([new IfRange('a').getTag(), new IfRange('a').date()]).toEqual(['"a"', undefined]);
    expect(new IfRange(current.lastModified).date()).toEqual(new Date(AT));
    expectRefused(() => new IfRange('W/"a"'));
  });
});

describe('evaluatePreconditions', () => {
  it.each([
    ['GET', [], undefined],
    ['GET', ['If-None-Match: "v0"', 'If-None-Match: W/"v1"'], 304],
    ['PUT', ['If-None-Match: *'], 412],
    ['GET', ['If-None-Match: "v0"', `If-Modified-Since: ${AT}`], undefined],
    ['GET', ['If-None-Match: v1', `If-Modified-Since: ${AT}`], undefined],
    ['HEAD', [`If-Modified-Since: ${AT}`], 304],
    ['GET', [`If-Modified-Since: ${BEFORE}`], undefined],
    ['POST', [`If-Modified-Since: ${AT}`], undefined],
    ['GET', [`If-Modified-Since: ${AT}`, `If-Modified-Since: ${AT}`], undefined],
    ['PUT', ['If-Match: "v1"', `If-Unmodified-Since: ${BEFORE}`], undefined],
    ['PUT', ['If-Match: W/"v1"'], 412],
    ['PUT', ['If-Match: v1'], 412],
    ['GET', ['If-Match: "v0"', 'If-None-Match: "v1"'], 412],
    ['PUT', [`If-Unmodified-Since: ${BEFORE}`], 412],
    ['PUT', [`If-Unmodified-Since: ${AT}`], undefined],
    ['PUT', ['If-Unmodified-Since: junk'], undefined],
    ['OPTIONS', ['If-Match: "v0"'], undefined],
  ])('answers %s with %j: %s', (method, lines, status) => {
    expect(evaluatePreconditions(method, new Headers(lines), current)).toBe(status);
  });

  it('takes a resource without validators as absent, unless told that it exists', () => {
    const statuses = (exists?: boolean) =>
      ['If-Match: *', 'If-None-Match: *'].map((line) =>
        evaluatePreconditions('PUT', new Headers([line]), { exists }),
      );
    expect(statuses()).toEqual([412, undefined]);
    expect(statuses(true)).toEqual([undefined, 412]);
  });
});

describe('a validator that is null', () => {
  it('is absent', () => {
    const status = (line: string, validators: object) =>
      evaluatePreconditions('GET', new Headers([line]), validators);
    expect(status('If-None-Match: "v1"', { ...current, etag: null })).toBeUndefined();
    expect(status('If-Match: "v1"', { ...current, etag: null })).toBe(412);
    expect(status(`If-Modified-Since: ${AT}`, { ...current, lastModified: null })).toBeUndefined();
    expect(status('If-Match: *', { etag: null, lastModified: null })).toBe(412);
    expect(new IfRange('v1').matches({ etag: null })).toBe(false);
  });
});
