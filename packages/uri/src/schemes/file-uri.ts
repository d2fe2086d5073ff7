import { fail } from '../errors.ts';
import { requireText } from '../limits.ts';
import { split } from '../parts.ts';
import { Uri } from '../uri.ts';

/** A `file` URI, or a relative reference to a file. https://www.rfc-editor.org/rfc/rfc8089 */
export class FileUri extends Uri {
  protected static override validSchemes: readonly string[] = ['file'];

  /** The URI of a Unix path. A relative path gives a relative reference. */
  static fromUnixPath(path: string): FileUri {
    const nul = requireText('path', path).indexOf('\0');
    if (nul >= 0) fail('path', nul, 'no NUL character');
    const uri = new this().setPath(path.replaceAll('%', '%25'));
    return path[0] === '/' ? uri.setScheme('file').setHost('') : uri;
  }

  /**
   * The URI of a Windows path: with a drive, UNC, either after `\\?\`, or relative.
   * https://www.rfc-editor.org/rfc/rfc8089#appendix-E.2
   */
  static fromWindowsPath(path: string): FileUri {
    const slashed = requireText('path', path)
      .replaceAll('\\', '/')
      .replace(/^\/\/\?\/UNC\//i, '//')
      .replace(/^\/\/\?\/(?=[a-z]:)/i, '');
    // `C:a` depends on the current folder of that drive, which no URI can express.
    if (/^[a-z]:(?!\/)/i.test(slashed)) fail('path', 2, 'a separator after the drive');
    if (/^[a-z]:/i.test(slashed)) return this.fromUnixPath(`/${slashed}`);
    const server = /^\/\/([^/]+)/.exec(slashed)?.[1];
    // A server that would not come back from a host stays in the path (appendix E.3.2): `localhost`,
    // or a name that would be decoded or become punycode.
    if (!server || isLocal(server) || /[^ -~]|%/.test(server) || !this.validateHost(server)) {
      return this.fromUnixPath(slashed);
    }
    return this.fromUnixPath(slashed.slice(server.length + 2) || '/').setHost(server);
  }

  /** The decoded Unix path. Throws for a file on another host. */
  toUnixPath(): string {
    if (!isLocal(this.#server())) fail('host', 0, 'no host, or localhost');
    return decodePath(this.getPath(), /%2f|%00/i);
  }

  /** The decoded Windows path. A file on another host gives a UNC path. */
  toWindowsPath(): string {
    const server = this.#server();
    const path = isLocal(server)
      ? this.getPath()
          .replace(/^\/?([a-z])(?::|\||%3a|%7c)(?:\/|$)/i, '$1:/')
          .replace(/^\/{3}/, '//')
      : `//${server}/${this.getPath().replace(/^\//, '')}`;
    return decodePath(path, /%2f|%5c|%00/i).replaceAll('/', '\\');
  }

  /** A port is refused, since in `file://C:/a` the drive reads as a host with an empty one. */
  #server(): string {
    if (this.#hasUserOrPort()) fail('host', 0, 'a host without user info or a port');
    return this.getHost() ?? '';
  }

  #hasUserOrPort(): boolean {
    const { userInfo, port } = split(this.toString());
    return userInfo !== null || port !== null;
  }

  /** Also requires that there is no user info and no port. */
  override isValid(): boolean {
    return !this.#hasUserOrPort() && super.isValid();
  }
}

function isLocal(host: string): boolean {
  return /^(localhost)?$/i.test(host);
}

/** An escaped separator would name another file once decoded, and so would bytes that are lost. */
function decodePath(path: string, forbidden: RegExp): string {
  const encoded = Uri.encodePath(path);
  if (forbidden.test(encoded)) fail('path', 0, 'no encoded separator or NUL');
  try {
    return decodeURIComponent(encoded);
  } catch {
    return fail('path', 0, 'escapes that are UTF-8');
  }
}
