import { listen } from '@mortise/framework/node';
import { createApp } from './app.ts';
import { Narrator } from './tour/narrator.ts';
import { takeTour } from './tour/tour.ts';

function client() {
  const { fetch } = createApp('token');
  const send = (target, init?) => fetch(new Request(`http://contacts.example${target}`, init));
  const create = (fields) =>
    send('/contacts', { method: 'POST', body: new URLSearchParams(fields) });
  return { send, create };
}

describe('the contacts example', () => {
  it('vetoes deleting the default address, and shows another deletion despite the cache', async () => {
    const { send } = client();
    const cities = async () =>
      (await (await send('/contacts/1')).json()).addresses.map(({ city }) => city);
    expect((await send('/contacts/1/addresses/1', { method: 'DELETE' })).status).toBe(409);
    expect(await cities()).toEqual(['London', 'Oslo']);
    expect((await send('/contacts/1/addresses/2', { method: 'DELETE' })).status).toBe(204);
    expect(await cities()).toEqual(['London']);
  });

  it('makes a birthday a Date, and runs the create.post listeners by priority', async () => {
    const { send, create } = client();
    const created = await create({ name: 'N', city: 'C', birthday: '1990-12-31' });
    expect((await created.json()).birthday).toBe('1990-12-31T00:00:00.000Z');
    const log = await send('/admin/log', { headers: { authorization: 'Bearer token' } });
    expect(await log.json()).toEqual({ log: ['created N', 'welcomed N'] });
  });

  it.each([
    'name=N',
    'name[]=N&city=C',
    'name=N&city=C&birthday=2021-02-31',
    'name=N&city=C&birthday=x',
  ])('refuses the form %s', async (form) => expect((await client().create(form)).status).toBe(422));

  it.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    [' @a', "' @a"],
    ['\tb', `"'\tb"`],
    ['a;=1', '"a;=1"'],
    ['a "b"\n', '"a ""b""\n"'],
  ])('keeps %j text in CSV', async (name, cell) => {
    const { send, create } = client();
    await create({ name, city: 'C' });
    const csv = await send('/contacts?filter[city]=C', { headers: { accept: 'text/csv' } });
    expect(await csv.text()).toBe(`id,name,city\r\n3,${cell},C\r\n`);
  });

  it.each([
    ['/contacts', { accept: 'image/png' }, 406],
    ['/contacts/9', {}, 404],
    ['/contacts/0x1', {}, 404],
    ['/admin/log', { authorization: 'Bearer other' }, 401],
    ['/admin/unknown', {}, 401],
  ])('answers %s with %j by %i', async (target, headers, status) => {
    expect((await client().send(target, { headers })).status).toBe(status);
  });

  it('is toured with each listener in the order that it began', async () => {
    const log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
    const narrator = new Narrator();
    const server = await listen(createApp('token', narrator.watch));
    try {
      await takeTour(`http://127.0.0.1:${server.address().port}`, 'token', narrator);
      expect(log.mock.calls.join('\n').replace(/ +/g, ' ')).toContain(
        [
          ' app dispatch dispatcher 0 local threw HttpError',
          ' book deleteAddress.pre keep-default-address 1 shared STOPPED the event',
          ' app dispatch.error problem 0 local',
          '< 409 Conflict',
        ].join('\n'),
      );
    } finally {
      server.close();
      log.mockRestore();
    }
  });
});
