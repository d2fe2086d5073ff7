import { MailtoUri } from '../index.ts';
import { errorOf } from '../test-support/errors.ts';

describe('MailtoUri', () => {
  it.each([
    ['mailto:a@x,%20b+c@y?cc=d@z', ['a@x', 'b+c@y']],
    ['mailto:?to=a@x', []],
  ])('reads the addresses of %j', (text, emails) => {
    expect(new MailtoUri(text).getEmails()).toEqual(emails);
  });

  it.each([
    [['a@x', 'b+c@y'], 'mailto:a@x,b+c@y'],
    [['"a,b@c"@x'], 'mailto:%22a%2Cb%40c%22@x'],
    [['a%41?b&c=d/e@ü.example'], 'mailto:a%2541%3Fb%26c%3Dd%2Fe@%C3%BC.example'],
    [[], 'mailto:'],
  ])('writes %j as %j, and reads it back', (emails, text) => {
    expect(new MailtoUri().setEmails(emails).toString()).toBe(text);
    expect(new MailtoUri(text).getEmails()).toEqual(emails);
  });

  it.each([[['a']], [['@x']], [['a@']], [[' a@x']], [['a\r\nBcc: b@x']], ['a@x']])(
    'refuses %j as addresses',
    (emails) => {
      expect(errorOf(() => new MailtoUri().setEmails(emails as string[])).code).toBe(
        'INVALID_VALUE',
      );
    },
  );

  it('keeps its fields, in which a plus sign is not a space', () => {
    const uri = new MailtoUri('mailto:a@x?cc=b+c@y').setEmails(['d@z']);
    expect(uri.addQueryParam('subject', 'a b').toString()).toBe(
      'mailto:d@z?cc=b+c@y&subject=a%20b',
    );
    expect(uri.getQueryParam('cc')).toBe('b+c@y');
    expect(uri.getQueryAsArray()).toEqual({ cc: 'b+c@y', subject: 'a b' });
  });

  it('is valid with addresses and no host', () => {
    const texts = ['mailto:a@x', 'mailto:', 'mailto:a', 'mailto://a@x', 'mailto:a b@x'];
    expect(texts.filter((text) => new MailtoUri(text).isValid())).toEqual([
      'mailto:a@x',
      'mailto:',
    ]);
  });

  it('refuses another scheme', () => {
    expect(() => new MailtoUri('http://h')).toThrow('expected mailto');
  });
});
