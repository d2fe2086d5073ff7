import { Event } from '@mortise/event-manager';
import { Response, type Request } from '@mortise/http-request';
import { copyAnswer } from './answer.ts';

/** Answers a request with a result to render, a `Response`, or a promise of either. */
export type Handler = (event: MvcEvent) => unknown;

/**
 * One request on its way through an application. It is triggered under each stage's name in turn.
 * Its `params` start empty, and are the place for what listeners pass on, such as the user.
 */
export class MvcEvent extends Event<Record<string, unknown>, unknown> {
  readonly #request: Request;
  readonly #routeParams = new Map<string, string>();
  readonly #response = new Response();
  #result: unknown;
  #error: unknown;
  /** @internal Where the application is mounted, if it is. */
  mount: { outer: MvcEvent; basePath: string } | undefined;
  /** @internal What routing found. */
  handler: Handler | undefined;

  /** An application makes one for each request. Make one yourself to test a controller alone. */
  constructor(request: Request, target?: unknown) {
    super('route', target);
    this.#request = request;
  }

  /** The request that is being answered. */
  getRequest(): Request {
    return this.#request;
  }

  /** The answer as it stands. Headers that are set on it are sent, whoever gives the content. */
  getResponse(): Response {
    return this.#response;
  }

  /**
   * Copies a response into the answer, whose other headers are kept. The one that is given is not
   * changed, so it can be given again. This stops nothing: to answer at once, return it.
   */
  setResponse(response: Response): this {
    if (!(response instanceof Response)) {
      throw new TypeError('Expected a Response of @mortise/http-request.');
    }
    if (response !== this.#response) copyAnswer(this.#response, response);
    return this;
  }

  /** The start of the request's path at which the application is mounted, or else `''`. */
  getBasePath(): string {
    return this.mount?.basePath ?? '';
  }

  /** In a mounted application, the event of the outer one, with its route and its params. */
  getOuterEvent(): MvcEvent | undefined {
    return this.mount?.outer;
  }

  /** A parameter of the route, decoded, or `fallback` where the route has none of that name. */
  getRouteParam(name: string): string | undefined;
  getRouteParam<Fallback>(name: string, fallback: Fallback): string | Fallback;
  getRouteParam(name: string, fallback?: unknown): unknown {
    return this.#routeParams.get(name) ?? fallback;
  }

  /** All the parameters of the route, as a copy. */
  getRouteParams(): Record<string, string> {
    return Object.assign(Object.create(null), Object.fromEntries(this.#routeParams));
  }

  /** Sets a parameter of the route. */
  setRouteParam(name: string, value: string): this {
    this.#routeParams.set(name, value);
    return this;
  }

  /** What the handler returned, which `render` will send. */
  getResult(): unknown {
    return this.#result;
  }

  /** Replaces what `render` will send. */
  setResult(result: unknown): this {
    this.#result = result;
    return this;
  }

  /** What was thrown, from `dispatch.error` on. It is `undefined` while all is well. */
  getError(): unknown {
    return this.#error;
  }

  /** @internal */
  setError(error: unknown): this {
    this.#error = error;
    return this;
  }
}
