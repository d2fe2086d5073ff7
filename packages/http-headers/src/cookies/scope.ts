// Which requests a cookie goes with: https://www.rfc-editor.org/rfc/rfc6265#section-5.1.3
import type { UriInput } from '@mortise/uri';
import { attempt, refuse } from '../errors.ts';

/** Reads a request's URI as a browser does, so that its host is canonical. */
export function toUrl(uri: UriInput): URL {
  return attempt(() => new URL(String(uri))) ?? refuse('Set-Cookie', 'an absolute URI');
}

/** A Domain attribute without its leading dot, in lower case. */
export function canonicalDomain(domain: string): string {
  return domain.replace(/^\./, '').toLowerCase();
}

/** The host is the domain or, unless it is an IP address, a name under it. */
export function matchDomain(cookieDomain: string, requestHost: string): boolean {
  const domain = canonicalDomain(cookieDomain);
  const host = requestHost.toLowerCase();
  const isUnder = host.endsWith(`.${domain}`) && !/:|\.\d+$/.test(host);
  return domain !== '' && (host === domain || isUnder);
}

/** The path is the cookie's, or lies under it by whole segments. */
export function matchPath(cookiePath: string, requestPath: string): boolean {
  const path = requestPath || '/';
  const folder = cookiePath.endsWith('/') ? cookiePath : `${cookiePath}/`;
  return path === cookiePath || path.startsWith(folder);
}

/** The path of a cookie without a Path: the folder of the request that set it. */
export function defaultPath(origin: URL | undefined): string {
  return origin?.pathname.slice(0, origin.pathname.lastIndexOf('/')) || '/';
}

/**
 * Whether a cookie goes to a host. Without a Domain it goes only to the host that set it, and with
 * one that this host had no right to, nowhere.
 */
export function coversHost(
  domain: string | undefined,
  origin: URL | undefined,
  host: string,
): boolean {
  if (domain === undefined) return host !== '' && origin?.hostname === host.toLowerCase();
  return matchDomain(domain, host) && (!origin || matchDomain(domain, origin.hostname));
}
