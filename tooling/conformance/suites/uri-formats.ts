import assert from 'node:assert/strict';
import { isIri, isIriReference, isUri, isUriReference } from '@mortise/uri';
import { readJson, type Suite } from '../suite.ts';

const CHECKS = {
  uri: isUri,
  'uri-reference': isUriReference,
  iri: isIri,
  'iri-reference': isIriReference,
};

interface Format {
  format: keyof typeof CHECKS;
  input: string;
  valid: boolean;
}

const suite: Suite = (folder) =>
  readJson<Format[]>(folder, 'conformance/uri-formats/cases.json').map(
    ({ format, input, valid }) => ({
      label: `${JSON.stringify(input)} as ${format}`,
      check: () => assert.equal(CHECKS[format](input), valid),
    }),
  );

export default suite;
