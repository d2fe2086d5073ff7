import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createUri, isUri } from '@mortise/uri';
import type { Suite } from '../suite.ts';

const suite: Suite = (folder) =>
  readFileSync(join(folder, 'corpora/urls/urls.txt'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((url) => ({
      label: url,
      check() {
        const uri = createUri(url);
        assert.equal(uri.isValid(), isUri(url));
        // The platform is the judge of those that had to be encoded.
        assert.equal(uri.toString(), uri.isValid() ? url : new URL(url).href);
      },
    }));

export default suite;
