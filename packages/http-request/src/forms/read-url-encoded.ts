import { parseQueryPairs } from '@mortise/uri';
import { decodeLatin1, decoderFor, decodeUtf8, encodeLatin1, isUtf8Label } from '../bytes/text.ts';
import type { Limits } from '../limits.ts';
import { withinQueryLimits } from '../query-limits.ts';

/** The pairs of a URL-encoded form: https://url.spec.whatwg.org/#urlencoded-parsing */
export function readUrlEncoded(
  content: string | Uint8Array,
  charset: string | undefined,
  limits: Limits,
): [string, string][] {
  const isText = typeof content === 'string';
  const parse = (text: string): [string, string][] =>
    withinQueryLimits(() => parseQueryPairs(text, limits), limits, 'TOO_MANY_FIELDS');
  if (isUtf8Label(charset)) return parse(isText ? content : decodeUtf8(content));

  // The escapes are bytes of another charset, so the text is split with its `%` hidden.
  const decode = decoderFor(charset);
  const bytesOfText = isText ? /[\0-\x7f]+/g : /[^]+/g;
  const recode = (text: string): string =>
    text.replace(bytesOfText, (run) => decode(encodeLatin1(unescapeBytes(run))));
  const hidden = (isText ? content : decodeLatin1(content)).replaceAll('%', '%25');
  return parse(hidden).map(([name, value]) => [recode(name), recode(value)]);
}

function unescapeBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
