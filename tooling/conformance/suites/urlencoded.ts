import assert from 'node:assert/strict';
import { parseQueryPairs } from '@mortise/uri';
import { readJson, type Suite } from '../suite.ts';

interface Form {
  input: string;
  output: [name: string, value: string][];
}

const suite: Suite = (folder) =>
  readJson<Form[]>(folder, 'conformance/urlencoded/cases.json').map(({ input, output }) => ({
    label: JSON.stringify(input),
    check: () => assert.deepEqual(parseQueryPairs(input), output),
  }));

export default suite;
