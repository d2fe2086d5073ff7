import { Request, RequestParser, Response, UploadedFile } from '@mortise/http-request';
import { expectSame } from './expect.ts';

/** A form with a file, written for the wire and read again, and the Fetch adapters. */
export default async function messages(): Promise<void> {
  const sent = Request.fromString('POST /photos?id=1 HTTP/1.1\nHost: shop.example\n\n');
  sent.getPost().set('title', 'café');
  const bytes = new TextEncoder().encode('pixels');
  sent
    .getFiles()
    .set('photo', new UploadedFile(bytes, { filename: '©.png', mediaType: 'image/png' }));

  const [parsed] = new RequestParser().push(sent.toBytes());
  for (const received of [parsed, await Request.fromFetch(sent.toFetch())]) {
    expectSame(received?.getQuery('id'), '1');
    expectSame(received?.getPost('title'), 'café');
    expectSame(received?.getFiles('photo')?.filename, '©.png');
    expectSame(received?.getFiles('photo')?.text(), 'pixels');
  }

  expectSame(await Response.json({ id: 1 }).toFetch().json(), { id: 1 });
}
