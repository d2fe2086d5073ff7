import fc from 'fast-check';
import * as http from '../index.ts';
import { faultOf } from '../test-support/faults.ts';
import { call, methodsOf, readAll, snapshot } from '../test-support/reflection.ts';
import { SAMPLES } from '../test-support/samples.ts';

const { GenericHeader, HeaderRegistry, Headers, InvalidHeaderError } = http;

type BuiltIn = {
  new (...args: unknown[]): http.Header;
  fromValue(value: string): http.Header;
  fromString(line: string): http.Header;
};

const classes = [...new HeaderRegistry()] as [string, BuiltIn][];

const piece = fc.constantFrom(
  ...'",;=\\/()<>*% \t\r\n\0-:@[]\'.é€😀aQ019',
  '\ud800',
  '; b=1',
  'q=',
);
const tricky = fc.oneof(fc.string({ unit: piece, maxLength: 6 }), fc.string({ maxLength: 6 }));

/** A well-formed value with a piece of it replaced, which gets much deeper than random text. */
const near = (value: string) =>
  fc
    .tuple(fc.nat(value.length), fc.nat(3), tricky)
    .map(([at, cut, text]) => value.slice(0, at) + text + value.slice(at + cut));

function unlessRefused<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InvalidHeaderError) return undefined;
    throw error;
  }
}

// Max-Age and Retry-After count from the present.
beforeAll(() => jest.spyOn(Date, 'now').mockReturnValue(1_700_000_000_000));

describe('the built-in headers', () => {
  it('are sixty, each exported and each with a sample', () => {
    expect(classes).toHaveLength(60);
    expect(classes.map(([name]) => name).sort()).toEqual(Object.keys(SAMPLES).sort());
    for (const [, type] of classes) expect(http).toHaveProperty(type.name, type);
  });
});

describe.each(classes)('%s', (name, type) => {
  const [value, ...slots] = SAMPLES[name]!;

  it('reads its own line in any case, and no other', () => {
    const header = type.fromString(`${name.toUpperCase()}:  ${value} \r\n`);
    expect(header).toBeInstanceOf(type);
    expect(header.getFieldName().toLowerCase()).toBe(name);
    expect(header.toString()).toBe(`${header.getFieldName()}: ${value}`);
    expect(faultOf(() => type.fromString(`X-Other: ${value}`)).code).toBe('INVALID_NAME');
  });

  it('can be made empty, and read', () => {
    const header = new type();
    readAll(header);
    expect(header.getFieldValue() === '').toBe(!(header instanceof http.AbstractDate));
  });

  it('either parses a text and prints it unchanged, or throws InvalidHeaderError', () => {
    fc.assert(
      fc.property(fc.oneof(tricky, near(value)), (text) => {
        const header = unlessRefused(() => type.fromValue(text));
        if (/[\r\n\0]/.test(text)) return expect(header).toBeUndefined();
        if (header) readAll(header);
        expect(header?.getFieldValue() ?? text).toBe(text);

        const headers = new Headers([[name, text]]);
        expect(headers.get(name)).toBeInstanceOf(header ? type : GenericHeader);
        expect(headers.validate()).toHaveLength(header ? 0 : 1);
        expect(headers.toPairs()).toEqual([[name, text]]);
      }),
      { numRuns: 100 },
    );
  });

  it('hands out copies, so that changing a result changes nothing', () => {
    const spoil = (data: unknown): void => {
      if (typeof data !== 'object' || data === null) return;
      if (data instanceof Date) data.setTime(1);
      for (const [key, item] of Object.entries(data)) {
        spoil(item);
        Object.assign(data, { [key]: 1 });
      }
    };
    for (const header of [type.fromValue(value), new type()]) {
      const before = snapshot(header);
      spoil(readAll(header));
      expect(snapshot(header)).toEqual(before);
    }
  });

  const setters = methodsOf(
    new type(),
    /^(set(?!EncodeValue)|add(?!Range)|remove|(dis)?allow|deny)/,
  );
  if (setters.length > 0) {
    it('reads back what any setter wrote, and is unchanged where one refuses', () => {
      const argument = fc.oneof(
        tricky,
        fc.constantFrom('a', 'a/b', '/a', 'Lax', '+2 days', 0, 0.5, 60, -1, NaN, true, false),
        fc.array(tricky, { maxLength: 2 }),
        fc.dictionary(tricky, tricky, { maxKeys: 2 }),
      );
      const step = fc.tuple(fc.constantFrom(...setters), argument, argument);
      fc.assert(
        fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
          const header = type.fromValue(value);
          for (const [setter, ...args] of steps) {
            const before = snapshot(header);
            try {
              call(header, setter, ...args);
            } catch {
              // Many of these arguments are of the wrong type, so any error is a refusal.
              expect(snapshot(header)).toEqual(before);
            }
            expect(header.toString()).not.toMatch(/[\r\n\0]/);
            expect(snapshot(type.fromString(header.toString()))).toEqual(snapshot(header));
          }
        }),
        { numRuns: 40 },
      );
    });
  }

  slots.forEach(([write, read], index) => {
    it(`keeps the program's text inside slot ${index + 1}, or refuses it`, () => {
      let written = 0;
      fc.assert(
        fc.property(fc.oneof(tricky, fc.constantFrom('a', 'a/b')), (text) => {
          const header = unlessRefused(() => write(text));
          if (!header) return;
          written++;
          expect(header.toString()).not.toMatch(/[\r\n\0]/);
          const again = type.fromString(header.toString());
          // A URI holds U+FFFD in place of a lone surrogate.
          const plain = (item: unknown) =>
            (item as string).replace(/\p{Cs}/gu, '\ufffd').toLowerCase();
          expect(plain(read(again))).toBe(plain(text));
        }),
        { numRuns: 100 },
      );
      expect(written).toBeGreaterThan(0);
    });
  });
});
