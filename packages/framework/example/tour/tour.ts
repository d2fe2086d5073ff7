import type { Narrator } from './narrator.ts';

const HEADERS_SHOWN = ['content-type', 'location', 'etag', 'set-cookie', 'www-authenticate'];

/** Sends real requests, and prints each exchange with the listeners that ran. */
export async function takeTour(origin: string, token: string, narrator: Narrator): Promise<void> {
  async function visit(
    story: string,
    status: number,
    line: string,
    init?: RequestInit,
  ): Promise<Headers> {
    const [method, target] = line.split(' ');
    const response = await fetch(origin + target, { method, ...init });
    const headers = [...response.headers].filter(([name]) => HEADERS_SHOWN.includes(name));
    const body = (await response.text()).split(/\r?\n/).filter(Boolean);
    const answer = [
      `${response.status} ${response.statusText}`,
      ...headers.map((pair) => pair.join(': ')),
      ...body,
    ];
    console.log(`\n# ${story}\n> ${line}`);
    for (const pair of new Headers(init?.headers)) console.log(`> ${pair.join(': ')}`);
    if (init?.body)
      console.log(`> ${init.body instanceof FormData ? '(a form with a file)' : init.body}`);
    for (const call of narrator.take()) console.log(`    ${call}`);
    for (const text of answer) console.log(`< ${text}`);
    if (response.status !== status) throw new Error(`Expected ${status} for ${line}.`);
    return response.headers;
  }

  await visit('A nested query filters the list.', 200, 'GET /contacts?filter[city]=Oslo');
  await visit(
    'One listener makes the birthday a Date; two shared ones run by priority.',
    201,
    'POST /contacts',
    { body: new URLSearchParams({ name: '=Demo, Shop', city: 'Turin', birthday: '1990-12-31' }) },
  );
  await visit('The same list as CSV, where "=Demo" stays text.', 200, 'GET /contacts', {
    headers: { accept: 'text/csv' },
  });
  const first = await visit(
    'The cache misses and is filled; a cookie is set.',
    200,
    'GET /contacts/1',
  );
  const conditional = { headers: { 'if-none-match': first.get('etag') ?? '' } };
  await visit('Now the cache answers, and the ETag matches.', 304, 'GET /contacts/1', conditional);
  await visit(
    'A listener vetoes deleting the default address.',
    409,
    'DELETE /contacts/1/addresses/1',
  );
  await visit(
    'Another address may go, and the write clears the cache.',
    204,
    'DELETE /contacts/1/addresses/2',
  );
  await visit(
    'So the cache misses, and the old ETag no longer matches.',
    200,
    'GET /contacts/1',
    conditional,
  );

  const upload = new FormData();
  upload.set('photo', new Blob([new Uint8Array(2048)], { type: 'image/png' }), 'shop front.png');
  await visit('A multipart upload.', 200, 'PUT /contacts/3/photo', { body: upload });
  await visit('Bad JSON is refused, and the server carries on.', 400, 'POST /contacts', {
    headers: { 'content-type': 'application/json' },
    body: '{"name":',
  });
  await visit('The outer application guards the mounted one.', 401, 'GET /admin/log');
  await visit('With the token, the admin application runs its own events.', 200, 'GET /admin/log', {
    headers: { authorization: `Bearer ${token}` },
  });
}
