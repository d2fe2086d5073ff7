import assert from 'node:assert/strict';
import { HttpMessageError, RequestParser, type Request } from '@mortise/http-request';
import { readJson, type Suite } from '../suite.ts';

interface Message {
  method: string;
  target: string;
  version: string;
  headers: [string, string][];
  body: string;
  trailers: [string, string][];
}

interface RequestCase {
  name: string;
  raw: string;
  accept: boolean;
  messages?: Message[];
  complete?: boolean;
  upgrade?: boolean;
  rest?: string;
}

const toText = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');

function toMessage(request: Request): Message {
  return {
    method: request.getMethod(),
    target: request.getTarget(),
    version: request.getVersion(),
    headers: request.getHeaders().toPairs(),
    body: toText(request.getBytes()),
    trailers: request.getTrailers().toPairs(),
  };
}

function check(expected: RequestCase, pieces: Uint8Array[]): void {
  const parser = new RequestParser({ requireHost: false });
  const read = (): Message[] => pieces.flatMap((piece) => parser.push(piece)).map(toMessage);
  if (!expected.accept) return assert.throws(read, HttpMessageError);
  assert.deepEqual(read(), expected.messages);
  if (expected.upgrade) assert.ok(parser.isStopped());
  assert.equal(toText(parser.takeRest()), expected.rest ?? '');
  if (expected.complete) parser.end();
  else assert.throws(() => parser.end(), HttpMessageError);
}

const suite: Suite = (folder) =>
  readJson<RequestCase[]>(folder, 'conformance/requests/cases.json').map((expected) => ({
    label: expected.name,
    check() {
      const bytes = Buffer.from(expected.raw, 'latin1');
      check(expected, [bytes]);
      check(
        expected,
        Array.from(bytes, (byte) => Uint8Array.of(byte)),
      );
    },
  }));

export default suite;
