import { ContentType, GenericHeader, Headers, Vary } from '../index.ts';

describe('a header object that came from a container', () => {
  it("changes its line, which keeps its place and its name's case", () => {
    const headers = new Headers(['A: 1', 'content-type: a/b', 'B: 2']);
    const type = headers.getOne('content-type')!;
    headers.removeHeader('a');
    type.setCharset('utf-8');
    expect(headers.toString()).toBe('content-type: a/b; charset=utf-8\r\nB: 2\r\n');
    type.setCharset(null);
    expect(headers.getLine('content-type')).toBe('a/b');
    expect(headers.getOne('content-type')).toBe(type);
  });

  it('takes the place of the lines that it was combined from, and of no later one', () => {
    const headers = new Headers(['Vary: a', 'X: 1', 'Vary: b']);
    const vary = headers.getOne('vary')!;
    headers.addHeaderLine('Vary: d');
    vary.add('c');
    expect(headers.count()).toBe(3);
    expect(headers.toString()).toBe('Vary: a, b, c\r\nX: 1\r\nVary: d\r\n');
    expect(headers.getOne('vary')!.getValues()).toEqual(['a', 'b', 'c', 'd']);
  });

  it('takes the place of lines that agreed', () => {
    const headers = new Headers(['Content-Length: 1', 'Content-Length: 1']);
    headers.getOne('content-length')!.setLength(2);
    expect(headers.toString()).toBe('Content-Length: 2\r\n');
  });

  it('shows its change in the combined header that is asked for next', () => {
    const headers = new Headers(['Vary: a', 'Vary: b']);
    headers.getOne('vary');
    headers.getAll('vary')[1]!.add('c');
    expect(headers.getOne('vary')!.getValues()).toEqual(['a', 'b', 'c']);
    expect(headers.count()).toBe(2);
  });

  it('is removed with all of its lines', () => {
    const headers = new Headers(['Vary: a', 'X: 1', 'Vary: b']);
    expect(headers.removeHeader(headers.getOne('vary')!)).toBe(true);
    expect(headers.toString()).toBe('X: 1\r\n');
  });

  it('changes nothing once its line is replaced, removed or cloned', () => {
    const headers = new Headers(['Vary: a', 'Allow: GET', 'Trailer: a']);
    const held = [headers.getOne('vary'), headers.getOne('allow'), headers.getOne('trailer')];
    const copy = headers.clone();
    headers.setHeader('Vary', 'a').removeHeader('allow');
    for (const header of held) header!.add('x');
    expect(headers.toString()).toBe('Vary: a\r\nTrailer: a, x\r\n');
    expect(copy.toString()).toBe('Vary: a\r\nAllow: GET\r\nTrailer: a\r\n');
  });

  it('can repair a malformed line', () => {
    const headers = new Headers(['Age: x']);
    (headers.get('age') as GenericHeader).setFieldValue(5);
    expect(headers.getOne('age')!.getDeltaSeconds()).toBe(5);
    expect(headers.validate()).toEqual([]);
  });
});

describe('a header object that the program added', () => {
  it('is handed back, and writes through to each container that holds it', () => {
    const vary = new Vary('a');
    const both = [new Headers([vary]), new Headers(['Vary: x']).setHeader(vary)];
    vary.add('b');
    for (const headers of both) {
      expect(headers.getOne('vary')).toBe(vary);
      expect(headers.toString()).toBe('Vary: a, b\r\n');
    }
  });

  it('is read by the registered class where it is of another', () => {
    const generic = new GenericHeader('Content-Type', 'a/b');
    const headers = new Headers([generic]);
    expect(headers.get('content-type')).toBe(generic);
    expect(headers.getOne('content-type')).toBeInstanceOf(ContentType);
    generic.setFieldValue('c/d');
    expect(headers.getOne('content-type')!.getMediaType()).toBe('c/d');
  });
});

describe('two header objects of one line', () => {
  it('each write their whole value', () => {
    const headers = new Headers(['Vary: a', 'Vary: b']);
    const combined = headers.getOne('vary')!;
    headers.getAll('vary')[1]!.add('c');
    expect(headers.getLine('vary')).toBe('a, b, c');
    combined.add('d');
    expect(headers.getLine('vary')).toBe('a, b, d');
  });
});
