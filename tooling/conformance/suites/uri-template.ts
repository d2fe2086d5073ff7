import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidUriError, UriTemplate } from '@mortise/uri';
import { readJson, type Case, type Suite } from '../suite.ts';

const DATA = 'conformance/uri-template';

interface Group {
  variables: object;
  /** A list holds the expansions that are allowed, and `false` means an error. */
  testcases: [template: string, expected: string | string[] | false][];
}

function casesOf({ variables, testcases }: Group): Case[] {
  return testcases.map(([template, expected]) => ({
    label: template,
    check() {
      const expand = (): string => new UriTemplate(template).expand(variables);
      if (expected === false) assert.throws(expand, InvalidUriError);
      else assert.ok([expected].flat().includes(expand()), `it gave ${expand()}`);
    },
  }));
}

const suite: Suite = (folder) =>
  readdirSync(join(folder, DATA))
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => Object.values(readJson<Record<string, Group>>(folder, join(DATA, file))))
    .flatMap(casesOf);

export default suite;
