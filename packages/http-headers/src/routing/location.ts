import type { Uri, UriInput } from '@mortise/uri';
import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { trim } from '../syntax/text.ts';
import { checkUri, parseUri } from './uri-reference.ts';

/** A header whose value is any URI reference. */
export abstract class AbstractLocation extends TypedHeader<Uri | null> {
  /** @internal */
  static override readonly grammar: Grammar<Uri | null> = {
    expected: 'a URI reference',
    empty: null,
    parse: parseUri,
  };

  /** How the `Uri` printed when the program last could have changed it; none until it holds it. */
  #seen: string | undefined;

  constructor(uri?: UriInput) {
    super();
    if (uri !== undefined) this.setUri(uri);
  }

  /** The value as it is sent: what was received, until the program changes it. */
  override getFieldValue(): string {
    if (this.#seen !== undefined && this.#seen !== String(this.value)) {
      this.#update(this.value!);
      this.#seen = String(this.value);
    }
    return super.getFieldValue();
  }

  /** The reference as text. */
  getUri(): string {
    return trim(this.getFieldValue());
  }

  /** Sets the reference to a copy of this one, with what may not stand in a URI escaped. */
  setUri(uri: UriInput): this {
    this.#update(checkUri(this, uri));
    this.#seen = undefined;
    return this;
  }

  /** The reference as a `Uri`. Changing it changes the header. */
  uri(): Uri {
    const uri = this.value ?? this.setUri('').value!;
    this.#seen ??= String(uri);
    return uri;
  }

  /** @internal Takes off a reference what this field may not carry. */
  protected restrict(uri: Uri): Uri {
    return uri;
  }

  #update(uri: Uri): void {
    this.write(String(this.restrict(uri)), uri);
  }
}

/** Where to go, or what was made. [RFC 9110 10.2.2](https://www.rfc-editor.org/rfc/rfc9110#section-10.2.2) */
export class Location extends AbstractLocation {
  static override readonly fieldName = 'Location';
}

/** The URI of the content. [RFC 9110 8.7](https://www.rfc-editor.org/rfc/rfc9110#section-8.7) */
export class ContentLocation extends AbstractLocation {
  static override readonly fieldName = 'Content-Location';
}

/**
 * Where a link was followed from. One that the program sets loses its user info and fragment.
 * [RFC 9110 10.1.3](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.3)
 */
export class Referer extends AbstractLocation {
  static override readonly fieldName = 'Referer';

  /** @internal */
  protected override restrict(uri: Uri): Uri {
    return uri.setUserInfo(null).setFragment(null);
  }
}
