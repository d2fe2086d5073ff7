import { createHash } from 'node:crypto';
import type { Module, MvcEvent } from '@mortise/framework';
import { Etag, evaluatePreconditions } from '@mortise/http-headers';

/** Tags what was rendered, and answers 304 to a client that has it already. */
export const entityTags: Module = {
  // A negative priority runs after the built-in step.
  attach: (events) => events.attach('render', tag, { id: 'etag', priority: -1 }),
};

function tag(e: MvcEvent): void {
  const [request, response] = [e.getRequest(), e.getResponse()];
  if (!(request.isGet() || request.isHead()) || response.getStatusCode() !== 200) return;
  const etag = new Etag(
    createHash('sha256').update(response.getBytes()).digest('hex').slice(0, 16),
  );
  response.getHeaders().setHeader(etag);
  const status = evaluatePreconditions(request.getMethod(), request.getHeaders(), { etag });
  if (status) response.setStatusCode(status).setContent(undefined);
}
