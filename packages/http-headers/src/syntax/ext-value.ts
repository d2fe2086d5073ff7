// https://www.rfc-editor.org/rfc/rfc8187#section-3.2
import { decode, percentEncode } from './bytes.ts';
import type { Parameter } from './parameters.ts';

/** A parameter such as `title*`; RFC 2231's continuations (`title*0*`) are no part of HTTP. */
const STARRED = /^[^*]+\*$/;

/** Decodes the values of starred parameters, and leaves out those that cannot be decoded. */
export function decodeStarred(parameters: readonly Parameter[]): Parameter[] {
  return parameters.flatMap(([name, written]): Parameter[] => {
    const value = STARRED.test(name) ? decodeExtValue(written) : written;
    return value === undefined ? [] : [[name, value]];
  });
}

/** Encodes the value of a starred parameter. */
export function encodeStarred([name, value]: Parameter): Parameter {
  if (!STARRED.test(name)) return [name, value];
  return [name, `UTF-8''${percentEncode(value, /[^\w!#$&+.^`|~-]+/g)}`];
}

function decodeExtValue(text: string): string | undefined {
  const [, charset, encoded] = /^([^']+)'[^']*'([ -~]*)$/.exec(text) ?? [];
  if (!charset || encoded === undefined || /%(?![\da-f]{2})/i.test(encoded)) return undefined;
  const toByte = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return decode(encoded.replace(/%(..)/g, toByte), charset);
}
