import { Connection, Expect, KeepAlive, TransferEncoding, Upgrade } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

describe('Connection', () => {
  it('is persistent unless it lists close', () => {
    const values = ['keep-alive, Upgrade', 'Upgrade', 'TE, Close'];
    expect(values.map((value) => Connection.fromValue(value).isPersistent())).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('keeps its other options when that changes', () => {
    const header = new Connection().setValue('Keep-Alive, Upgrade');
    expect(header.setPersistent(false).getFieldValue()).toBe('Upgrade, close');
    expect(header.setPersistent(true).getFieldValue()).toBe('Upgrade, keep-alive');
    expectRefused(() => header.setValue('a b'));
  });
});

describe('the other connection headers', () => {
  it('give the limits of Keep-Alive', () => {
    const header = KeepAlive.fromValue('timeout=0, max=940');
    expect([header.getTimeout(), header.getMax(), new KeepAlive().getMax()]).toEqual([
      0,
      940,
      undefined,
    ]);
  });

  it('are chunked only where that is the last coding', () => {
    const values = ['gzip, Chunked', 'chunked, gzip', 'xchunked', ''];
    expect(values.filter((value) => TransferEncoding.fromValue(value).isChunked())).toEqual([
      values[0],
    ]);
  });

  it('give the protocols of Upgrade', () => {
    expect(new Upgrade(['HTTP/2.0', 'websocket']).getProtocols()).toEqual([
      { name: 'HTTP', version: '2.0' },
      { name: 'websocket', version: undefined },
    ]);
    expectMalformed(Upgrade, ['a/', 'a/b/c']);
  });

  it('tell when a client waits for 100 Continue', () => {
    expect(['100-Continue', 'a=1'].map((value) => Expect.fromValue(value).isContinue())).toEqual([
      true,
      false,
    ]);
  });
});
