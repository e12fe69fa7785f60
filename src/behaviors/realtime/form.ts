import { service } from '../../core/contracts/services.ts';
import { isObject, valueAt } from './message.ts';
import type { Endpoint } from './transport.ts';

/** What the form would submit, with the button that was used. */
export function fieldsOf(form: HTMLFormElement, submitter: HTMLElement | null): FormData {
  const fields = new FormData(form);
  const { name, value } = (submitter ?? {}) as Partial<HTMLButtonElement>;
  if (name) fields.append(name, value ?? '');
  return fields;
}

const textEntries = (fields: FormData): [string, string][] =>
  [...fields].filter((entry): entry is [string, string] => typeof entry[1] === 'string');

/** For a socket. A name that is repeated, or ends in `[]`, becomes a list; files are left out. */
export function fieldsAsJson(fields: FormData): Record<string, unknown> {
  return Object.fromEntries(
    textEntries(fields).map(([name, value]) => {
      const all = fields.getAll(name);
      return [name.replace(/\[\]$/, ''), all.length > 1 || name.endsWith('[]') ? all : value];
    }),
  );
}

/** The one request that submits these fields. `method` is the one that the author named. */
export function submission(
  endpoint: Endpoint,
  form: HTMLFormElement,
  fields: FormData,
  method = /^get$/i.test(form.getAttribute('method') ?? '') ? 'GET' : 'POST',
): Endpoint {
  const url = new URL(endpoint.url, document.baseURI);
  const entries = textEntries(fields);
  const hasFiles = entries.length < [...fields].length;
  if (method === 'GET') entries.forEach((entry) => url.searchParams.append(...entry));
  return {
    ...endpoint,
    url: url.href,
    method,
    isOnce: true,
    body: method === 'GET' ? undefined : hasFiles ? fields : new URLSearchParams(entries),
    onInvalid(answer) {
      const errors = valueAt(answer, 'errors');
      if (!isObject(errors)) return false;
      service('bx').then(
        (bx) => bx.setErrors(form, errors),
        // The loader has reported it.
        () => 0,
      );
      return true;
    },
  };
}
