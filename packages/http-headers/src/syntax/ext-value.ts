// https://www.rfc-editor.org/rfc/rfc8187#section-3.2
import { attempt } from '../errors.ts';
import { decode } from './bytes.ts';
import type { Parameter } from './parameters.ts';
import { toRecord } from './text.ts';

/** Parameters by name, with starred ones such as `title*` decoded, or left out if they cannot be. */
export function decodeStarred(parameters: readonly Parameter[]): Record<string, string> {
  return toRecord(
    parameters.flatMap(([name, written]): Parameter[] => {
      const value = name.endsWith('*') ? decodeExtValue(written) : written;
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

/** Encodes the value of a starred parameter. */
export function encodeStarred([name, value]: Parameter): Parameter {
  if (!name.endsWith('*')) return [name, value];
  const escape = (char: string): string => `%${char.charCodeAt(0).toString(16)}`;
  return [name, `UTF-8''${encodeURIComponent(value).replace(/['()*]/g, escape)}`];
}

function decodeExtValue(text: string): string | undefined {
  const [, charset, encoded = ''] =
    /^([^']+)'[^']*'(?!.*%(?![\dA-Fa-f]{2}))([ -~]*)$/.exec(text) ?? [];
  const toByte = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return charset && attempt(() => decode(encoded.replace(/%(..)/g, toByte), charset));
}
