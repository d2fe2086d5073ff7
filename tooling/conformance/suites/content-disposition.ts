import assert from 'node:assert/strict';
import { ContentDisposition } from '@mortise/http-headers';
import { readJson, type Suite } from '../suite.ts';

interface Disposition {
  input: string;
  type: string;
  filename: string | null;
}

const suite: Suite = (folder) =>
  readJson<Disposition[]>(folder, 'conformance/content-disposition/cases.json').map(
    ({ input, type, filename }) => ({
      label: JSON.stringify(input),
      check() {
        const header = ContentDisposition.fromValue(input);
        assert.deepEqual([header.getType(), header.getFilename() ?? null], [type, filename]);
      },
    }),
  );

export default suite;
