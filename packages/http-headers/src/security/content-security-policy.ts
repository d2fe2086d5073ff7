import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check, checkObject } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { replace, split } from '../syntax/list.ts';
import { toList, toRecord } from '../syntax/text.ts';

/** Directives in the order written, each as its name and then its values. */
type Policy = readonly (readonly string[])[];

function toDirectives(policy: Policy = []): Record<string, string[]> {
  return toRecord(policy.map(([name = '', ...values]) => [name.toLowerCase(), values]));
}

/**
 * One policy or, after commas or on further lines, several that all apply. The methods for
 * directives work on the first.
 */
export abstract class PolicyList extends TypedHeader<readonly Policy[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal Any text is a list of policies. https://www.w3.org/TR/CSP3/#parse-serialized-policy */
  static override readonly grammar: Grammar<readonly Policy[]> = {
    empty: [],
    parse: (text) =>
      split(text, ',', false).map((policy) =>
        split(policy, ';', false).map((directive) => directive.split(/[ \t\f]+/)),
      ),
  };

  constructor(directives: Readonly<Record<string, readonly string[]>> = {}) {
    super();
    for (const entry of Object.entries(checkObject(this, directives))) this.setDirective(...entry);
  }

  /** The values of each directive, by lower-case name. Of a repeated one, the first stands. */
  getDirectives(): Record<string, string[]> {
    return toDirectives(this.value[0]);
  }

  /** The directives of every policy. */
  getPolicies(): Record<string, string[]>[] {
    return this.value.map(toDirectives);
  }

  /** Sets a directive. With no sources it is `'none'`, or its bare name if it takes no sources. */
  setDirective(name: string, sources: readonly string[]): this {
    const key = check(this, name, /^[a-z\d-]+$/i, 'a token as the directive name').toLowerCase();
    const values = toList(sources).map((source) =>
      check(this, source, /^[!-+\--:<-~]+$/, 'one source in each item'),
    );
    const takesSources = /-src(?:-|$)|^(?:base-uri|form-action|frame-ancestors)$/.test(key);
    if (values.length === 0 && takesSources) values.push("'none'");
    return this.#put(key, [key, ...values]);
  }

  /** Removes a directive. */
  removeDirective(name: string): this {
    return this.#put(name.toLowerCase());
  }

  #put(key: string, directive?: readonly string[]): this {
    const [first = [], ...others] = this.value;
    const policies = [
      replace(first, ([name]) => name?.toLowerCase() === key, directive),
      ...others,
    ];
    const written = policies.map((policy) => policy.map((words) => words.join(' ')).join('; '));
    return this.write(written.filter((text) => text !== '').join(', '));
  }
}

/** What a page may load and do. [CSP 3](https://www.w3.org/TR/CSP3/#csp-header) */
export class ContentSecurityPolicy extends PolicyList {
  static override readonly fieldName = 'Content-Security-Policy';
}

/** A policy that is reported on and not enforced. [CSP 3](https://www.w3.org/TR/CSP3/#cspro-header) */
export class ContentSecurityPolicyReportOnly extends PolicyList {
  static override readonly fieldName = 'Content-Security-Policy-Report-Only';
}
