import assert from 'node:assert/strict';
import { Headers, type Header } from '@mortise/http-headers';
import { readJson, type Suite } from '../suite.ts';

type Pairs = [name: string, value: string][];

/** Calls every accessor of a header that needs no argument. */
function readAll(header: Header): void {
  for (let type = header as object; type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      const isAccessor = /^(get|is|has|includes|accepts|date$|uri$)/.test(name);
      if (isAccessor && typeof value === 'function' && value.length === 0) value.call(header);
    }
  }
}

function check(pairs: Pairs): void {
  const headers = new Headers(pairs);
  const text = pairs.map(([name, value]) => `${name}: ${value}\r\n`).join('');
  for (const [name] of pairs) {
    for (const header of [headers.get(name), headers.getOne(name), headers.getAll(name)].flat()) {
      if (header) readAll(header);
      assert.equal(headers.toString(), text);
    }
  }
  headers.validate();
  headers.toFetch();
  assert.deepEqual(headers.toPairs(), pairs);
}

const suite: Suite = (folder) =>
  ['requests', 'responses'].flatMap((file) =>
    readJson<Pairs[]>(folder, `corpora/headers/${file}.json`).map((pairs, index) => ({
      label: `${file}[${index}]`,
      // The names that start with a colon hold the start line.
      check: () => check(pairs.filter(([name]) => !name.startsWith(':'))),
    })),
  );

export default suite;
