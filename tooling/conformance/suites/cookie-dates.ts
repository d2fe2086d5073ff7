import assert from 'node:assert/strict';
import { SetCookie } from '@mortise/http-headers';
import { readJson, type Suite } from '../suite.ts';

interface CookieDate {
  input: string;
  expected: string | null;
}

const suite: Suite = (folder) =>
  readJson<CookieDate[]>(folder, 'conformance/cookie-dates/cases.json').map(
    ({ input, expected }) => ({
      label: JSON.stringify(input),
      check() {
        const seconds = SetCookie.fromValue(`a=b; Expires=${input}`).getExpires();
        assert.equal(
          seconds === undefined ? null : new Date(seconds * 1000).toUTCString(),
          expected,
        );
      },
    }),
  );

export default suite;
