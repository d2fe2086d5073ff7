import { Headers } from '@mortise/http-headers';
import { expectSame } from './expect.ts';

const BLOCK =
  'Accept: text/*, text/html;q=0.1\r\n' +
  'content-type: text/plain;charset=utf-8\r\n' +
  'Location: ../next?page=2\r\n' +
  'Authorization: Basic YWRhOnDDpHNz\r\n';

/** Typed reads that leave the lines as they were. */
export default function typedHeaders(): void {
  const headers = Headers.fromString(BLOCK);
  expectSame(headers.getOne('accept')?.negotiate(['text/html', 'text/plain']), 'text/plain');
  expectSame(headers.getOne('content-type')?.getCharset(), 'utf-8');
  expectSame(headers.getOne('location')?.uri().getQuery(), 'page=2');
  expectSame(headers.getOne('authorization')?.getBasic(), { user: 'ada', password: 'päss' });
  expectSame(headers.toString(), BLOCK);
  expectSame(headers.toFetch().get('location'), '../next?page=2');
}
