import fc from 'fast-check';

/** Text joined from the given pieces. Few pieces meet each other far more often than random ones. */
export function joined(pieces: string[], maxLength = 8) {
  return fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));
}

const optional = (text: fc.Arbitrary<string>) => fc.option(text, { nil: '', freq: 2 });
const PLAIN = ['a', 'B', '0', '.', '..', '~', '%2E', '%2f', '%41', '%25', '%c3%a9', '!', "'", '+'];

const host = fc.oneof(
  joined(PLAIN, 3),
  fc.constantFrom('h', '1.2.3.4', '[::1]', '[A::1.2.3.4]', '[v1.A:b]', '[fe80::1%25Eth0]'),
);
const authority = fc
  .tuple(
    optional(joined([...PLAIN, ':'], 3).map((userInfo) => `${userInfo}@`)),
    host,
    fc.constantFrom('', '', ':', ':0', ':80', ':080', ':99999999999999999999999'),
  )
  .map((pieces) => `//${pieces.join('')}`);
const path = joined([...PLAIN, '/', '/', '/', '/./', '/../', ':', '@']);
const queryOrFragment = joined([...PLAIN, '/', '?', ':', '@', '&', '='], 4);

/** A query and a fragment, each with its delimiter, or without either. */
export const ending = fc
  .tuple(
    optional(queryOrFragment.map((q) => `?${q}`)),
    optional(queryOrFragment.map((f) => `#${f}`)),
  )
  .map((pieces) => pieces.join(''));

const hierarchy = fc.oneof(
  fc.tuple(authority, optional(path.map((text) => `/${text}`))).map((pieces) => pieces.join('')),
  path.filter((text) => !text.startsWith('//')),
);

/** A valid URI. */
export const validUri = fc
  .tuple(fc.constantFrom('http:', 'HTTP:', 'a+b.c-1:', 'constructor:'), hierarchy, ending)
  .map((pieces) => pieces.join(''));

/** A valid URI or relative reference. */
export const validReference = fc.oneof(
  validUri,
  fc
    .tuple(
      hierarchy.filter((text) => !/^[^/]*:/.test(text)),
      ending,
    )
    .map((pieces) => pieces.join('')),
);

/** Any text, often close to a reference. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  joined([
    ...':/?#[]@%\\| \t\n.aZ0é\u3002\uff0f\ud800😀',
    '//',
    'http://',
    '::1',
    '%4',
    '%41',
    '..',
  ]),
  validReference,
);
