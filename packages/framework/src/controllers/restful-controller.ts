import type { Request } from '@mortise/http-request';
import { methodNotAllowed } from '../http-error.ts';
import type { MvcEvent } from '../mvc-event.ts';
import { Controller, type ControllerEvents } from './controller.ts';

/** What each HTTP method does, where the controller has the method for it. */
type Operations = Map<string, (() => unknown) | undefined>;

/**
 * Calls one of six methods, by the HTTP method and by whether the route has an `id`. One that the
 * subclass lacks gives 405 with Allow. `data` is the parsed JSON, or the nested view of a form, or
 * `undefined` for any other body. It is the client's, so check it.
 */
export abstract class RestfulController<
  Events extends ControllerEvents = ControllerEvents,
> extends Controller<Events> {
  constructor() {
    super((event) => this.#operate(event));
  }

  /** Answers GET and HEAD without an id. */
  getList?(event: MvcEvent): unknown;
  /** Answers POST without an id. */
  create?(data: unknown, event: MvcEvent): unknown;
  /** Answers GET and HEAD with an id. */
  get?(id: string, event: MvcEvent): unknown;
  /** Answers PUT with an id. */
  update?(id: string, data: unknown, event: MvcEvent): unknown;
  /** Answers PATCH with an id. */
  patch?(id: string, data: unknown, event: MvcEvent): unknown;
  /** Answers DELETE with an id. */
  delete?(id: string, event: MvcEvent): unknown;

  #operate(event: MvcEvent): unknown {
    const id = event.getRouteParam('id');
    const operations = id === undefined ? this.#onList(event) : this.#onItem(id, event);
    const operation = operations.get(event.getRequest().getMethod());
    if (operation) return operation();
    throw methodNotAllowed([...operations.keys()].filter((method) => operations.get(method)));
  }

  #onList(event: MvcEvent): Operations {
    const read = this.getList?.bind(this, event);
    return new Map([
      ['GET', read],
      ['HEAD', read],
      ['POST', this.create && (() => this.create?.(dataOf(event.getRequest()), event))],
    ]);
  }

  #onItem(id: string, event: MvcEvent): Operations {
    const read = this.get?.bind(this, id, event);
    return new Map([
      ['GET', read],
      ['HEAD', read],
      ['PUT', this.update && (() => this.update?.(id, dataOf(event.getRequest()), event))],
      ['PATCH', this.patch && (() => this.patch?.(id, dataOf(event.getRequest()), event))],
      ['DELETE', this.delete?.bind(this, id, event)],
    ]);
  }
}

function dataOf(request: Request): unknown {
  const type = request.getHeaders().getOne('content-type');
  if (type?.match(['application/json', '*/*+json'])) return request.getJson();
  const isForm = type?.match(['application/x-www-form-urlencoded', 'multipart/form-data']);
  return isForm ? request.getPost().toArray() : undefined;
}
