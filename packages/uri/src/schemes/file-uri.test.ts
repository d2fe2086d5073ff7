import fc from 'fast-check';
import { FileUri } from '../index.ts';
import { anyText } from '../test-support/arbitraries.ts';
import { errorOf } from '../test-support/errors.ts';

describe('FileUri', () => {
  it.each([
    ['/a%20b', 'file:///a%2520b'],
    ['/a b/é?#\\', 'file:///a%20b/%C3%A9%3F%23%5C'],
    ['//srv/share', 'file:////srv/share'],
    ['../a b', '../a%20b'],
  ])('converts the Unix path %j to %j and back', (path, text) => {
    expect(FileUri.fromUnixPath(path).toString()).toBe(text);
    expect(new FileUri(text).toUnixPath()).toBe(path);
  });

  it('gives back any absolute Unix path', () => {
    fc.assert(
      fc.property(
        anyText.filter((text) => !/[\0\p{Cs}]/u.test(text)),
        (text) => {
          expect(new FileUri(`${FileUri.fromUnixPath(`/${text}`)}`).toUnixPath()).toBe(`/${text}`);
        },
      ),
    );
  });

  it.each([
    ['C:\\a\\b.txt', 'file:///C:/a/b.txt'],
    ['c:\\', 'file:///c:/'],
    ['C:\\100% #1', 'file:///C:/100%25%20%231'],
    ['\\\\srv\\share\\a', 'file://srv/share/a'],
    ['\\\\localhost\\c$', 'file:////localhost/c$'],
    ['\\\\srv@SSL\\dav', 'file:////srv@SSL/dav'],
    ['\\\\büro\\share', 'file:////b%C3%BCro/share'],
    ['\\a', 'file:///a'],
    ['..\\a', '../a'],
  ])('converts the Windows path %j to %j and back', (path, text) => {
    expect(FileUri.fromWindowsPath(path).toString()).toBe(text);
    expect(new FileUri(text).toWindowsPath()).toBe(path);
  });

  it.each([
    ['C:/a', 'file:///C:/a'],
    ['\\\\?\\C:\\a', 'file:///C:/a'],
    ['\\\\?\\UNC\\srv\\share', 'file://srv/share'],
  ])('also takes %j', (path, text) => {
    expect(FileUri.fromWindowsPath(path).toString()).toBe(text);
  });

  it.each([
    ['file:C:/a', 'C:\\a'],
    ['file://LOCALHOST/C|/a', 'C:\\a'],
    ['file:///c%3A/a', 'c:\\a'],
    ['file:///C:', 'C:\\'],
    ['file://///srv/share', '\\\\srv\\share'],
  ])('also reads %j', (text, path) => {
    expect(new FileUri(text).toWindowsPath()).toBe(path);
  });

  it.each<[string, () => unknown]>([
    ['path', () => FileUri.fromWindowsPath('C:a')],
    ['path', () => FileUri.fromUnixPath('/a\0')],
    ['path', () => new FileUri('file:///a%2f..').toUnixPath()],
    ['path', () => new FileUri('file:///a%00').toUnixPath()],
    ['path', () => new FileUri('file:///%FF').toUnixPath()],
    ['path', () => new FileUri('file:///C:/a%5C..').toWindowsPath()],
    ['host', () => new FileUri('file://srv/a').toUnixPath()],
    ['host', () => new FileUri('file://C:/a').toWindowsPath()],
    ['scheme', () => new FileUri('http://h/a')],
  ])('refuses the %s in %s', (part, action) => {
    expect(errorOf(action).part).toBe(part);
  });

  it('is valid without user info and a port', () => {
    const texts = ['file:///a', 'file://u@h/a', 'file://h:1/a', 'file:///a b'];
    expect(texts.filter((text) => new FileUri(text).isValid())).toEqual(['file:///a']);
  });
});
