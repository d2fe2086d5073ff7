import { addRoute, createRouter, findRoute, type MatchedRoute } from 'rou3';
import { HttpError, methodNotAllowed, notFound } from './http-error.ts';
import { InvalidRouteError } from './invalid-route-error.ts';

const ANY_METHOD = '*';
/** The parameter that takes what follows a prefix. */
const REST = '__mortiseRest';
const METHOD = /^[!#$%&'*+.^`|~\w-]+$/;
/** A parameter's name, or an escape or an expression, in which a colon starts none. */
const NAME_OR_LITERAL = /:\w+|(\\.|\([^)]*\))/g;

interface Route<Target> {
  method: string;
  target: Target;
}

/** Where a request leads. */
export interface RouteMatch<Target> {
  target: Target;
  /** The path's parameters, decoded. */
  params: [name: string, value: string][];
  /** For a prefix, the encoded path below it, which may have lost a trailing slash. */
  rest: string;
}

/** Finds the target for a method and path. It adds decoding, HEAD, 404 and 405 to rou3. */
export class Router<Target> {
  readonly #routes = createRouter<Route<Target>>();
  readonly #methods = new Set<string>();
  readonly #taken = new Set<string>();

  /** Adds a pattern for some methods, where `*` is every method. */
  add(methods: readonly string[], pattern: string, target: Target): void {
    const names = new Set(checkMethods(methods).map((method) => method.toUpperCase()));
    const shape = checkPattern(pattern).replace(NAME_OR_LITERAL, ':$1').replace(/\/$/, '');
    for (const method of names) {
      if (this.#taken.has(`${method} ${shape}`)) {
        const place = pattern.replace(`:${REST}(.*)`, '');
        throw new InvalidRouteError('DUPLICATE_ROUTE', `${method} ${place} is already routed.`);
      }
    }
    for (const method of names) {
      addRoute(this.#routes, method === ANY_METHOD ? '' : method, pattern, { method, target });
      this.#taken.add(`${method} ${shape}`);
      if (method !== ANY_METHOD) this.#methods.add(method);
      if (method === 'GET') this.#methods.add('HEAD');
    }
  }

  /** Adds a prefix, which matches itself and every path below it, for every method. */
  addPrefix(prefix: string, target: Target): void {
    this.add([ANY_METHOD], `${checkPattern(prefix).replace(/\/$/, '')}/:${REST}(.*)`, target);
  }

  /** Gives the most specific route, or throws the 400, 404 or 405 that the request has earned. */
  match(method: string, path: string): RouteMatch<Target> {
    const isEncoded = path.includes('%');
    if (isEncoded) path = canonical(path);
    const found = this.#find(method, path);
    if (!found) throw this.#explainMiss(path);

    const match: RouteMatch<Target> = { target: found.data.target, params: [], rest: '' };
    for (const name in found.params) {
      const value = found.params[name];
      if (value === undefined) continue;
      if (name === REST) match.rest = value;
      else match.params.push([name, isEncoded ? decode(value) : value]);
    }
    return match;
  }

  #find(method: string, path: string): MatchedRoute<Route<Target>> | undefined {
    if (!path.startsWith('/')) return undefined;
    const found = findRoute(this.#routes, method, path);
    if (method !== 'HEAD' || found?.data.method === 'HEAD') return found;
    return findRoute(this.#routes, 'GET', path);
  }

  #explainMiss(path: string): HttpError {
    const allowed = [...this.#methods].filter((method) => this.#find(method, path));
    return allowed.length > 0 ? methodNotAllowed(allowed) : notFound();
  }
}

/**
 * Only the case of escapes is evened out. Were `%61` decoded or `..` resolved, a guard that reads
 * the request's path would see another path than the router does.
 */
function canonical(path: string): string {
  decode(path);
  return path.replace(/%../g, (escape) => escape.toUpperCase());
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch (cause) {
    const message = 'Expected each "%" in the path to start an escape of UTF-8 text.';
    throw new HttpError(400, message, { code: 'INVALID_PATH', cause });
  }
}

function checkMethods(methods: readonly string[]): readonly string[] {
  const isMethod = (method: unknown): boolean => typeof method === 'string' && METHOD.test(method);
  if (methods.length > 0 && methods.every(isMethod)) return methods;
  const message = `Expected a method such as "GET", a list of them or "*", not "${methods.join()}".`;
  throw new InvalidRouteError('INVALID_METHOD', message);
}

function checkPattern(pattern: string): string {
  if (typeof pattern !== 'string' || !/^\{?\//.test(pattern)) {
    const message = `Expected a pattern that starts with "/", not "${String(pattern)}".`;
    throw new InvalidRouteError('INVALID_PATTERN', message);
  }
  try {
    // A scratch router, so that a pattern that fails halfway leaves nothing in the real one.
    addRoute(createRouter(), '', pattern);
    return pattern;
  } catch (cause) {
    const message = `The pattern "${pattern}" is malformed: ${(cause as Error).message}`;
    throw new InvalidRouteError('INVALID_PATTERN', message, { cause });
  }
}
