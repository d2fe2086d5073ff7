/** How an expression is written out: a column of the table in RFC 6570, appendix A. */
export interface Operator {
  /** Comes before the first value. */
  first: string;
  separator: string;
  /** Where values are named, what follows the name of an empty one. */
  afterEmptyName?: string;
  /** Whether reserved characters and escapes pass as they are. */
  allowsReserved?: boolean;
}

export const SIMPLE: Operator = { first: '', separator: ',' };

export const OPERATORS: Record<string, Operator> = {
  '+': { first: '', separator: ',', allowsReserved: true },
  '#': { first: '#', separator: ',', allowsReserved: true },
  '.': { first: '.', separator: '.' },
  '/': { first: '/', separator: '/' },
  ';': { first: ';', separator: ';', afterEmptyName: '' },
  '?': { first: '?', separator: '&', afterEmptyName: '=' },
  '&': { first: '&', separator: '&', afterEmptyName: '=' },
};
