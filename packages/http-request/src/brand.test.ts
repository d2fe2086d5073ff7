import * as own from './index.ts';

describe('a second copy of the package', () => {
  let other: typeof own;
  jest.isolateModules(() => {
    other = jest.requireActual('./index.ts');
  });

  it('throws errors and makes responses that the first recognises', () => {
    expect(other.Response).not.toBe(own.Response);
    expect(() => other.Request.fromString('')).toThrow(own.HttpMessageError);
    expect(new other.Response() instanceof own.Response).toBe(true);
  });

  it('makes files that the first takes', () => {
    const files = new own.Params({ a: new other.UploadedFile('x', { filename: 'f' }) });
    expect(files.toString()).toBe('a=f');
    const wire = new own.Request().setFiles(files).toBytes();
    expect(own.Request.fromString(wire).getFiles('a')?.text()).toBe('x');
  });

  it('recognises nothing else', () => {
    for (const value of [null, 'a', {}, new Error(), new own.Request(), new Response()]) {
      expect(value instanceof own.Response || value instanceof own.HttpMessageError).toBe(false);
    }
  });

  it('tells a subclass from its base', () => {
    class Page extends own.Response {}
    expect([
      new Page() instanceof Page,
      new Page() instanceof other.Response,
      new own.Response() instanceof Page,
    ]).toEqual([true, true, false]);
  });
});
