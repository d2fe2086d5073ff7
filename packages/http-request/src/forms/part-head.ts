import { ContentDisposition, type ContentType } from '@mortise/http-headers';
import { HttpMessageError } from '../errors.ts';
import { parseContentType } from './media-types.ts';
import { invalidMultipart } from './split-multipart.ts';

// Browsers leave a backslash raw and other clients escape a quote with one, so `\"` is an escape
// unless the value ends there.
const PARAMETER =
  /;[ \t]*(?:([^=;\s]+)[ \t]*=[ \t]*(?:"((?:\\"(?![ \t]*(?:;|$))|[^"])*)"[ \t]*|(?![ \t"])([^;]*)))?(?=;|$)/y;

/** What the head of a part says. */
export interface PartHead {
  name: string;
  /** It may be empty, and a file may lack it. */
  filename: string | undefined;
  contentType: string | undefined;
  /** What `contentType` means, where it is there and well formed. */
  type: ContentType | undefined;
}

/** Reads the head of a part: RFC 7578 section 4. A file in a set has the name of that set. */
export function parsePartHead(text: string, offset: number, setName?: string): PartHead {
  const lines = text.replace(/\r\n[ \t]/g, ' ').split('\r\n');
  const valueOf = (name: string): string | undefined => {
    const [line, second] = lines.filter(
      (line) => line.slice(0, name.length + 1).toLowerCase() === `${name}:`,
    );
    if (second !== undefined) throw invalidMultipart(`A part has ${name} twice`, offset);
    return line?.slice(name.length + 1).trim();
  };
  if (!/^(?:7bit|8bit|binary)$/i.test(valueOf('content-transfer-encoding') ?? 'binary')) {
    const problem = 'A part has a Content-Transfer-Encoding, which is not decoded';
    throw new HttpMessageError('UNSUPPORTED_ENCODING', problem, offset);
  }
  const expected = setName === undefined ? /^form-data[ \t]*/i : /^[\w-]*[ \t]*/;
  const parameters = parseDisposition(valueOf('content-disposition') ?? '', expected);
  const name = setName ?? parameters?.get('name');
  if (!parameters || name === undefined) {
    throw invalidMultipart(
      'Expected a part to have Content-Disposition: form-data; name="…"',
      offset,
    );
  }
  const filename = decodeExtended(parameters.get('filename*')) ?? parameters.get('filename');
  const contentType = valueOf('content-type');
  return { name, filename, contentType, type: parseContentType(contentType) };
}

/** Gives `undefined` where it is malformed, or gives a parameter twice. */
function parseDisposition(value: string, expectedType: RegExp): Map<string, string> | undefined {
  const parameters = new Map<string, string>();
  const type = expectedType.exec(value);
  if (!type) return undefined;
  for (PARAMETER.lastIndex = type[0].length; PARAMETER.lastIndex < value.length;) {
    const match = PARAMETER.exec(value);
    const name = match?.[1]?.toLowerCase();
    if (!match || (name !== undefined && parameters.has(name))) return undefined;
    if (name === undefined) continue;
    const text = match[2]?.replaceAll('\\"', '"') ?? (match[3] as string).trimEnd();
    parameters.set(name, name.endsWith('*') ? text : unescapeName(text));
  }
  return parameters;
}

/** RFC 7578 forbids `filename*`, but .NET and older Python clients send it. */
function decodeExtended(value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  try {
    return ContentDisposition.fromValue(`attachment; filename*=${value}`).getFilename() ?? value;
  } catch {
    return value;
  }
}

/** Escapes a name or a file name as browsers do: https://html.spec.whatwg.org/#multipart-form-data */
export function escapeName(name: string): string {
  return name.replace(/["\r\n]/g, encodeURIComponent);
}

function unescapeName(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}
