import type { Params } from '../params.ts';
import type { UploadedFile } from '../uploaded-file.ts';

/** The text fields and the files of a form. */
export interface Form {
  post: Params;
  files: Params<UploadedFile>;
}
