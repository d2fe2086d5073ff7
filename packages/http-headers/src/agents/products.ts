import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { skipComment } from '../syntax/comment.ts';
import { checkText, unescape } from '../syntax/quoted-string.ts';

/** A piece of software, with the comments that follow its name. */
export interface Product {
  name: string;
  version: string | undefined;
  comments: string[];
}

/** The software of a sender, the most significant first. */
export abstract class ProductList extends TypedHeader<string> {
  /** @internal Few senders keep to the grammar, so any text is taken, and it is read only when asked for. */
  static override readonly grammar: Grammar<string> = { empty: '', parse: String };

  /** Takes the whole value, such as `mortise/1.0 (linux)`. */
  constructor(text?: string) {
    super();
    if (text !== undefined) this.write(checkText(this, text, 'value'));
  }

  /** The products, in order. A comment before the first belongs to one without a name. */
  getProducts(): Product[] {
    const products: Product[] = [];
    const text = this.value;
    const words = /\(|([^\s(/]+)(?:\/([^\s(]*))?/g;
    for (let word; (word = words.exec(text));) {
      const [, name = '', version] = word;
      if (name || products.length === 0) products.push({ name, version, comments: [] });
      if (name) continue;
      words.lastIndex = skipComment(text, word.index);
      products.at(-1)!.comments.push(unescape(text.slice(word.index + 1, words.lastIndex++)));
    }
    return products;
  }
}

/** The client's software. [RFC 9110 10.1.5](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.5) */
export class UserAgent extends ProductList {
  static override readonly fieldName = 'User-Agent';
}

/** The server's software. [RFC 9110 10.2.4](https://www.rfc-editor.org/rfc/rfc9110#section-10.2.4) */
export class Server extends ProductList {
  static override readonly fieldName = 'Server';
}
