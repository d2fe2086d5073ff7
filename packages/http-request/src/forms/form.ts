import type { Limits } from '../limits.ts';
import { Params } from '../params.ts';
import type { UploadedFile } from '../uploaded-file.ts';

/** The text fields and the files of a form. */
export interface Form {
  post: Params;
  files: Params<UploadedFile>;
}

/** A form without pairs. */
export function emptyForm(limits: Limits): Form {
  return {
    post: new Params(undefined, limits),
    files: new Params<UploadedFile>(undefined, limits),
  };
}
