import type { Headers } from '@mortise/http-headers';
import { inMemory, type MessageContent } from '../content.ts';
import type { Limits } from '../limits.ts';
import { Params } from '../params.ts';
import type { UploadedFile } from '../uploaded-file.ts';
import { emptyForm, type Form } from './form.ts';
import { checkFormType, isFormType } from './media-types.ts';
import { readForm } from './read-form.ts';
import { randomBoundary, writeForm, type WrittenForm } from './write-form.ts';

/** A request's post parameters and files: read from its content, or written where it has none. */
export class RequestForm {
  post: Params | undefined;
  files: Params<UploadedFile> | undefined;
  #wasRead = false;
  /** One boundary for good, so that every reading of the body gives the same bytes. */
  #boundary: string | undefined;

  /** Both containers. Those that the program has not set are read from the content, once. */
  get(content: MessageContent | undefined, headers: Headers, limits: Limits): Form {
    if (this.post && this.files) return { post: this.post, files: this.files };
    const isForm = content !== undefined && isFormType(headers.getOne('content-type'));
    if (!isForm && content) checkFormType(headers);
    const read = isForm ? readForm(inMemory(content), headers, limits) : emptyForm(limits);
    this.#wasRead = isForm;
    return {
      post: (this.post ??= read.post),
      files: (this.files ??= read.files),
    };
  }

  /** Whether new content outdates it. Only pairs of the program's beside other content stay. */
  isOutdatedByContent(headers: Headers): boolean {
    return this.#wasRead || this.#isEmpty() || isFormType(headers.getOne('content-type'));
  }

  /** The form as a body, or `undefined` where it is empty. */
  write(headers: Headers): WrittenForm | undefined {
    if (this.#isEmpty()) return undefined;
    const form = {
      post: this.post ?? new Params(),
      files: this.files ?? new Params<UploadedFile>(),
    };
    return writeForm(form, headers.getOne('content-type'), (this.#boundary ??= randomBoundary()));
  }

  clone(limits: Limits): RequestForm {
    const copy = new RequestForm();
    copy.post = this.post && new Params(this.post, limits);
    copy.files = this.files && new Params<UploadedFile>(this.files, limits);
    copy.#wasRead = this.#wasRead;
    copy.#boundary = this.#boundary;
    return copy;
  }

  #isEmpty(): boolean {
    return !this.post?.count() && !this.files?.count();
  }
}
