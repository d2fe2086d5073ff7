import { decodeLatin1, encodeLatin1 } from '../bytes/text.ts';

/**
 * Gives CRLF back to the delimiters and part headers of a multipart body that was typed with LF.
 * What the parts hold is left alone.
 */
export function restoreDelimiters(body: Uint8Array, boundary: string): Uint8Array {
  const delimiter = `--${boundary}`;
  const lines = decodeLatin1(body).split('\n');
  const isDelimiter = (line: string, end: RegExp): boolean =>
    line.startsWith(delimiter) && end.test(line.slice(delimiter.length));
  const opens = (line: string): boolean => isDelimiter(line, /^[ \t]*\r?$/);
  // Where the body has CRLF, only the line end that an editor adds last can be a bare LF.
  const isTyped = lines.find(opens)?.endsWith('\r') === false;
  const mend = (index: number): void => {
    const line = lines[index];
    if (line !== undefined && index < lines.length - 1 && !line.endsWith('\r'))
      lines[index] += '\r';
  };

  let isInHeaders = false;
  for (const [index, line] of lines.entries()) {
    if (isDelimiter(line, /^--[ \t]*\r?$/) && (isTyped || lines[index - 1]?.endsWith('\r'))) {
      mend(index - 1);
      mend(index);
      break;
    }
    if (!isTyped) continue;
    if (opens(line)) {
      mend(index - 1);
      isInHeaders = true;
    }
    if (isInHeaders) mend(index);
    if (line === '' || line === '\r') isInHeaders = false;
  }
  return encodeLatin1(lines.join('\n'));
}
