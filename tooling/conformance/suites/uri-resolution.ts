import assert from 'node:assert/strict';
import { Uri } from '@mortise/uri';
import { readJson, type Suite } from '../suite.ts';

interface Resolution {
  base: string;
  reference: string;
  target: string;
}

const suite: Suite = (folder) =>
  readJson<Resolution[]>(folder, 'conformance/uri-resolution/cases.json').map(
    ({ base, reference, target }) => ({
      label: `"${reference}" against ${base}`,
      check: () => assert.equal(Uri.merge(base, reference).toString(), target),
    }),
  );

export default suite;
