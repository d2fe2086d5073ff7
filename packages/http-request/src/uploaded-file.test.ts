import { UploadedFile } from './index.ts';
import { bytes, usage } from './test-support/messages.ts';

describe('UploadedFile', () => {
  it('has a name, a type, a size, bytes and text', () => {
    const file = new UploadedFile(bytes('\xe9'), {
      filename: 'a.txt',
      mediaType: 'Text/Plain; charset=latin1',
    });
    expect(file).toMatchObject({
      filename: 'a.txt',
      mediaType: 'text/plain',
      contentType: 'Text/Plain; charset=latin1',
      size: 1,
    });
    expect(file.text()).toBe('é');
    expect(new UploadedFile('é')).toMatchObject({
      filename: '',
      mediaType: 'application/octet-stream',
      size: 2,
    });
  });

  it.each([
    ['../../etc/a.txt', 'a.txt'],
    ['C:\\Users\\me\\a.txt', 'a.txt'],
    ['a/..', ''],
    ['.profile', '.profile'],
  ])('drops the directory of %s', (filename, name) => {
    expect(new UploadedFile('', { filename }).filename).toBe(name);
  });

  it.each(['png', 'a/b\r\nX: 1', 'a/b; c=d\r\nX: 1'])('refuses the media type %j', (mediaType) => {
    expect(() => new UploadedFile('', { mediaType })).toThrow(usage('INVALID_ARGUMENT'));
  });
});
