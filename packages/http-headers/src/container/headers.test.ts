import fc from 'fast-check';
import {
  CacheControl,
  ContentLength,
  ContentType,
  GenericHeader,
  HeaderRegistry,
  Headers,
  Host,
  SetCookie,
  type Header,
} from '../index.ts';
import { expectRefused, faultOf } from '../test-support/faults.ts';

const of = (...lines: string[]) => new Headers(lines);

describe('filling Headers', () => {
  it('takes header objects, lines, pairs and objects, as in the reference', () => {
    const headers = new Headers()
      .addHeader(ContentType.fromString('Content-Type: text/html'))
      .addHeaderLine('Content-Type', 'text/html')
      .addHeaderLine('Content-Type: text/html')
      .addHeaders([
        ContentType.fromString('Content-Type: text/html'),
        'Content-Type: text/html',
        { 'Content-Type': 'text/html' },
        ['Content-Type', 'text/html'],
      ]);
    expect(headers.toString()).toBe('Content-Type: text/html\r\n'.repeat(7));
  });

  it('takes zero and the empty string as values, arrays as lines, and undefined as none', () => {
    const headers = new Headers({ A: 0, B: '', C: ['1', '2'], D: undefined }).addHeaderLine(
      'E',
      '',
    );
    expect(headers.toString()).toBe('A: 0\r\nB: \r\nC: 1\r\nC: 2\r\nE: \r\n');
    expect(headers.getLine('b')).toBe('');
  });

  it('takes Fetch Headers, with a line for each cookie', () => {
    const fetched = new globalThis.Headers([
      ['Set-Cookie', 'a=1'],
      ['Set-Cookie', 'b=2'],
    ]);
    expect(new Headers(fetched).toArray()).toEqual({ 'set-cookie': ['a=1', 'b=2'] });
  });

  it('copies another container as text', () => {
    const source = of('content-TYPE: a/b');
    const copy = new Headers(source);
    source.getOne('content-type')!.setCharset('utf-8');
    expect(copy.toString()).toBe('content-TYPE: a/b\r\n');
  });

  it('keeps raw values exactly, and leaves their list alone', () => {
    const raw = ['Age', ' 43  ', 'x', ''];
    const headers = Headers.fromRaw(raw).addHeaderLine('y', '1');
    expect(headers.getOne('age')!.getDeltaSeconds()).toBe(43);
    expect(headers.toPairs().flat()).toEqual([...raw, 'y', '1']);
    expect(raw).toHaveLength(4);
  });

  const ways: Record<string, (name: string, value: string) => unknown> = {
    addHeaderLine: (name, value) => new Headers().addHeaderLine(name, value),
    setHeader: (name, value) => new Headers().setHeader(name, value),
    object: (name, value) => new Headers({ [name]: value }),
    pair: (name, value) => new Headers([[name, value]]),
    fromRaw: (name, value) => Headers.fromRaw(['A', 'b', name, value]),
    GenericHeader: (name, value) => new GenericHeader(name, value),
    addHeader: (name, value) =>
      new Headers().addHeader({ getFieldName: () => name, getFieldValue: () => value }),
  };
  it.each(Object.entries(ways))('refuses a bad name or value through %s', (_, add) => {
    for (const name of ['', 'a b', 'a:', ':path', 'é', 'a\n']) {
      expect(faultOf(() => add(name, 'v')).code).toBe('INVALID_NAME');
    }
    for (const value of ['secret\r', 'secret\nB: 1', 'secret\0']) {
      expect(faultOf(() => add('X-Key', value))).toMatchObject({
        name: 'InvalidHeaderError',
        code: 'INVALID_VALUE',
        offset: 6,
        message: 'Invalid X-Key header: expected no CR, LF or NUL at offset 6.',
      });
    }
  });

  it('refuses a name without a value', () => {
    expectRefused(
      () => Headers.fromRaw(['A']),
      () => new Headers([['A']]),
      () => new Headers({ A: NaN }),
    );
    expect(faultOf(() => new Headers().addHeaderLine('A')).code).toBe('INVALID_LINE');
    expect(faultOf(() => new Headers('A: a block is for fromString')).code).toBe('INVALID_LINE');
  });

  it('adds none of a batch when one line is refused', () => {
    const headers = new Headers();
    expectRefused(() => headers.addHeaders({ A: '1', B: '\n' }));
    expect(headers.count()).toBe(0);
  });
});

describe('reading Headers', () => {
  it('matches names without ASCII case, and by nothing looser', () => {
    const headers = of('X_A: 1', 'Key: 1', 'a^: 1');
    expect(['x_a', 'KEY'].map((name) => headers.has(name))).toEqual([true, true]);
    expect(['x-a', 'xa', '\u212aey', 'a~', 'constructor'].some((name) => headers.has(name))).toBe(
      false,
    );
  });

  it("gives the reference's three results from get", () => {
    const headers = of('Host: a', 'Content-Type: a/b', 'content-type: junk');
    expect(headers.get('age')).toBeUndefined();
    expect(headers.get('host')).toBeInstanceOf(Host);
    expect(headers.get('Content-Type')).toEqual([
      expect.any(ContentType),
      expect.any(GenericHeader),
    ]);
  });

  it('combines the lines of a list, and still prints each', () => {
    const headers = of('Cache-Control: no-store', 'Cache-Control: Max-Age=5, x1="a,b"');
    const control = headers.getOne('cache-control')!;
    expect(control.getDirectives()).toEqual({ 'no-store': true, 'max-age': '5', x1: 'a,b' });
    expect(headers.getOne('Cache-Control')).toBe(control);
    expect(headers.toString()).toBe(
      'Cache-Control: no-store\r\nCache-Control: Max-Age=5, x1="a,b"\r\n',
    );
  });

  it('joins Cookie lines with semicolons, and others with commas', () => {
    const headers = of('Cookie: a=1', 'X: 1', 'cookie: b=2', 'x: 2');
    expect(headers.getOne('cookie')!.get('b')).toBe('2');
    expect([headers.getLine('cookie'), headers.getLine('x')]).toEqual(['a=1; b=2', '1, 2']);
    expect(headers.getLine('y')).toBeUndefined();
  });

  it('takes the last Content-Type, and the first of other fields', () => {
    const headers = of(
      'Content-Type: a/b',
      'Age: 1',
      'X: 1',
      'Content-Type: c/d',
      'Age: 2',
      'X: 2',
    );
    const values = ['content-type', 'age', 'x'].map((name) =>
      headers.getOne(name)?.getFieldValue(),
    );
    expect(values).toEqual(['c/d', '1', '1']);
  });

  it.each([
    ['Content-Length', '1', '2'],
    ['Host', 'a', 'b'],
    ['Authorization', 'Bearer a', 'Bearer b'],
    ['If-Match', '*', '"a"'],
  ])('gives nothing for conflicting %s lines, and reports them', (name, one, other) => {
    const headers = new Headers({ [name]: [one, other] });
    expect(headers.getOne(name)).toBeUndefined();
    expect(headers.validate()).toEqual([{ name, reason: `Conflicting ${name} lines.` }]);
  });

  it('sees no conflict in lines that agree', () => {
    const headers = new Headers({ 'Content-Length': ['5', ' 5'] });
    expect(headers.getOne('content-length')!.getLength()).toBe(5);
    expect(headers.validate()).toEqual([]);
  });

  it('passes over malformed lines in getOne and getAll, and reports them', () => {
    const headers = of('Content-Length: 12abc', 'Age: -5', 'Age: 7');
    expect([headers.getOne('content-length'), headers.getOne('age')]).toEqual([
      undefined,
      undefined,
    ]);
    expect(headers.getAll('age').map(String)).toEqual(['Age: 7']);
    expect(headers.validate()).toEqual([
      { name: 'Content-Length', reason: 'Invalid Content-Length header: expected digits.' },
      { name: 'Age', reason: 'Invalid Age header: expected digits.' },
    ]);
  });

  it('finds nothing wrong with odd cookies and empty lists', () => {
    const headers = of('Cookie: a', 'Cookie:', 'Cookie: a=1;', 'Accept:', 'Allow:');
    expect(headers.validate()).toEqual([]);
  });

  it('parses a line only when it is asked for, and only once', () => {
    const parse = jest.spyOn(CacheControl, 'fromValue');
    const headers = Headers.fromString('Cache-Control: no-store\nHost: a').clone();
    headers.has('cache-control');
    headers.getLine('cache-control');
    headers.getOne('host');
    for (const name of ['count', 'toString', 'toArray', 'toPairs', 'toFetch'] as const)
      headers[name]();
    expect(parse).not.toHaveBeenCalled();

    expect(headers.forceLoading()).toBe(true);
    expect(parse).toHaveBeenCalledTimes(1);
    expect(headers.getOne('cache-control')).toBe(headers.get('cache-control'));
    expect(parse).toHaveBeenCalledTimes(1);
    parse.mockRestore();
  });

  it('maps names to values in an object that inherits nothing', () => {
    const record = of('A: 1', '__proto__: 2', 'a: 3', 'constructor: 4').toArray();
    expect(Object.getPrototypeOf(record)).toBeNull();
    expect(Object.entries(record)).toEqual([
      ['A', ['1', '3']],
      ['__proto__', '2'],
      ['constructor', '4'],
    ]);
  });

  it('gives Fetch Headers, with wide characters as UTF-8 bytes', () => {
    const fetched = of('A: é', 'B: é€', 'Set-Cookie: a=1', 'Set-Cookie: b=2').toFetch();
    expect([fetched.get('a'), fetched.get('b')]).toEqual(['é', '\xc3\xa9\xe2\x82\xac']);
    expect(fetched.getSetCookie()).toEqual(['a=1', 'b=2']);
  });
});

describe('changing Headers', () => {
  it('sets a header where its first line stood', () => {
    const headers = of('a: 1', 'B: 2', 'a: 3').setHeader('A', 4).setHeader(new ContentLength(0));
    expect(headers.toString()).toBe('A: 4\r\nB: 2\r\nContent-Length: 0\r\n');
  });

  it('removes a name, one object or everything, as in the reference', () => {
    const headers = of('Set-Cookie: a=1', 'X: 1', 'Set-Cookie: a=1', 'x: 2', 'Host: a');
    const [first] = headers.getAll('set-cookie');
    expect([headers.removeHeader(first!), headers.removeHeader(first!)]).toEqual([true, false]);
    expect(headers.removeHeader(new SetCookie('a', '1'))).toBe(false);
    expect([headers.removeHeader('x'), headers.removeHeader('x')]).toEqual([true, false]);
    expect(headers.toString()).toBe('Set-Cookie: a=1\r\nHost: a\r\n');
    expect(headers.clearHeaders().count()).toBe(0);
  });

  it('removes safely while iterating', () => {
    const headers = of('A: 1', 'Age: x', 'A: 2', 'Host: a');
    const seen: string[] = [];
    for (const header of headers) if (headers.removeHeader(header)) seen.push(String(header));
    expect(seen).toEqual(['A: 1', 'Age: x', 'A: 2', 'Host: a']);
    expect(headers.count()).toBe(0);
  });

  it('agrees with a plain list of pairs, whatever is read in between', () => {
    const name = fc.constantFrom('Vary', 'vary', 'Host', 'Content-Type', 'X');
    const value = fc.constantFrom('a', 'b', 'a/b', '"');
    const action = fc.constantFrom('add', 'set', 'remove', 'get', 'getOne', 'validate', 'clone');
    fc.assert(
      fc.property(
        fc.array(fc.tuple(action, name, value), { maxLength: 30, size: 'max' }),
        (steps) => {
          let headers = new Headers();
          let model: string[][] = [];
          for (const [action, name, value] of steps) {
            const isNamed = ([other]: string[]) => other!.toLowerCase() === name.toLowerCase();
            const first = model.findIndex(isNamed);
            if (action === 'set' || action === 'remove')
              model = model.filter((pair) => !isNamed(pair));
            if (action === 'add' || action === 'set') {
              model.splice(action === 'set' && first >= 0 ? first : model.length, 0, [name, value]);
              headers[action === 'add' ? 'addHeaderLine' : 'setHeader'](name, value);
            } else if (action === 'clone') headers = headers.clone();
            else headers[action === 'remove' ? 'removeHeader' : action](name);
            expect(headers.toPairs()).toEqual(model);
          }
          expect([...headers].map((header) => header.getFieldValue())).toEqual(
            model.map((pair) => pair[1]),
          );
        },
      ),
    );
  });
});

describe('a HeaderRegistry', () => {
  /** It normalizes what it reads, which must not show in the container. */
  class RequestId implements Header {
    constructor(public id: string) {}
    static fromValue(value: string) {
      if (!/^[\da-f]+$/i.test(value)) throw new RangeError('Expected hex.');
      return new RequestId(value.toLowerCase());
    }
    getFieldName = () => 'X-Id';
    getFieldValue = () => this.id;
  }
  const registry = new HeaderRegistry().register('X-ID', RequestId);

  it("has a program's own class read its field, losslessly and with write-through", () => {
    const headers = of('x-id: AB').setRegistry(registry).clone();
    const header = headers.getOne('x-id') as RequestId;
    expect([header.id, headers.getLine('x-id')]).toEqual(['ab', 'AB']);
    header.id = 'cd';
    expect(headers.toString()).toBe('x-id: cd\r\n');
    header.id = '\r\nA: 1';
    expectRefused(() => headers.toString());
  });

  it('takes any error of that class as a malformed value', () => {
    const headers = of('X-Id: xyz').setRegistry(registry);
    expect(headers.get('x-id')).toBeInstanceOf(GenericHeader);
    expect(headers.validate()).toEqual([{ name: 'X-Id', reason: 'Expected hex.' }]);
  });

  it('belongs to one container unless it is shared, and applies to lines already read', () => {
    const headers = of('X-Id: 1');
    expect(headers.get('x-id')).toBeInstanceOf(GenericHeader);
    headers.getRegistry().register('x-id', RequestId);
    expect(headers.get('x-id')).toBeInstanceOf(RequestId);
    expect(new Headers().getRegistry().get('x-id')).toBeUndefined();
  });

  it('refuses a bad name, and a class that cannot read', () => {
    expect(faultOf(() => registry.register('a b', RequestId)).code).toBe('INVALID_NAME');
    expectRefused(() => registry.register('a', Date as never));
  });
});
