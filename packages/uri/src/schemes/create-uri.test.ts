import { createUri, FileUri, HttpUri, MailtoUri, Uri } from '../index.ts';

describe('createUri', () => {
  it.each([
    ['http://h', HttpUri],
    [' HTTPS://h', HttpUri],
    ['mailto:a@x', MailtoUri],
    ['file:///a', FileUri],
    ['android-app://com.example', Uri],
    ['constructor:a', Uri],
    ['/a', Uri],
  ])('picks the class of %j', (text, Class) => {
    const uri = createUri(text);
    expect([uri.constructor, uri.toString()]).toEqual([Class, text.trim()]);
  });

  it('takes objects too', () => {
    expect(createUri(new URL('http://h/'))).toBeInstanceOf(HttpUri);
    expect(createUri(new Uri('file:///a'))).toBeInstanceOf(FileUri);
  });
});
