import assert from 'node:assert/strict';
import { ContentType, InvalidHeaderError } from '@mortise/http-headers';
import { readJson, type Suite } from '../suite.ts';

interface MediaType {
  input: string;
  mediaType: string | null;
  parameters?: Record<string, string>;
}

function check({ input, mediaType, parameters }: MediaType): void {
  if (mediaType === null)
    return assert.throws(() => ContentType.fromValue(input), InvalidHeaderError);
  const header = ContentType.fromValue(input);
  assert.equal(header.getMediaType(), mediaType);
  assert.deepEqual({ ...header.getParameters() }, parameters);
}

const suite: Suite = (folder) =>
  readJson<MediaType[]>(folder, 'conformance/media-types/cases.json').map((data) => ({
    label: JSON.stringify(data.input),
    check: () => check(data),
  }));

export default suite;
