import { HttpError, type Module, type MvcEvent } from '@mortise/framework';
import { Accept } from '@mortise/http-headers';
import type { Contact } from '../contact-book.ts';

/** Renders a list of contacts as CSV where the client prefers it. JSON is the built-in step's. */
export const csvLists: Module = {
  attach: (events) => events.attach('render', negotiate, { id: 'csv' }),
};

function negotiate(e: MvcEvent): void {
  const result = e.getResult();
  if (!Array.isArray(result)) return;
  const headers = e.getResponse().getHeaders().addHeaderLine('Vary', 'Accept');
  const accept = e.getRequest().getHeaders().getOne('accept') ?? Accept.fromValue('*/*');
  const type = accept.negotiate(['application/json', 'text/csv']);
  if (!type) throw new HttpError(406, 'A list comes as application/json or text/csv.');
  if (type !== 'text/csv') return;
  headers.setHeader('Content-Type', 'text/csv; charset=utf-8');
  e.setResult(toCsv(result));
}

function toCsv(contacts: Contact[]): string {
  const rows = contacts.map(({ id, name, addresses }) => [`${id}`, name, addresses[0]?.city ?? '']);
  return [['id', 'name', 'city'], ...rows].map((row) => `${row.map(toCell).join()}\r\n`).join('');
}

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
function toCell(value: string): string {
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
