import { Uri, type UriInput } from '../uri.ts';
import { FileUri } from './file-uri.ts';
import { HttpUri } from './http-uri.ts';
import { MailtoUri } from './mailto-uri.ts';

/** Parses a reference as the class for its scheme, or as a `Uri` for any other or for none. */
export function createUri(uri: UriInput): Uri {
  switch (Uri.parseScheme(String(uri))?.toLowerCase()) {
    case 'http':
    case 'https':
      return new HttpUri(uri);
    case 'mailto':
      return new MailtoUri(uri);
    case 'file':
      return new FileUri(uri);
    default:
      return new Uri(uri);
  }
}
