import { behavior } from '../../core/behavior.ts';
import { board, fields, zones, type Item } from './board.ts';
import { itemIn, rowsOf } from './rows.ts';

/** Where htmx 2 and htmx 4 keep the values of a request that is being prepared. */
interface RequestDetail {
  formData?: FormData;
  ctx?: { request: { body: FormData } };
}

function idOf({ element, options }: Item): string {
  const inPayload = (options.data as { id?: string } | null | undefined)?.id;
  return `${options.id ?? inPayload ?? element.dataset.id ?? (element.getAttribute('id') || element.textContent.trim())}`;
}

const hiddenInput = (): HTMLInputElement =>
  Object.assign(document.createElement('input'), { type: 'hidden' });

/** Turns the order of a zone's items into form values. */
export const zoneField = behavior({
  name: 'drop-zone-field',
  prefix: 'dx',
  options: {
    /** Submits the ids of its items, in order, under this field name. */
    field: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;
    let fieldCount = 0;

    function allItems(): Item[] {
      const zone = zones.get(element);
      return zone ? rowsOf(zone).map((row) => itemIn(row)!) : [];
    }

    /** Each field sits in its item, so that the list has no child that is not a row. */
    function renderFields(name = ''): void {
      const submitted = name ? allItems() : [];
      submitted.forEach((item, index) => {
        const holder = item.element.querySelector(':scope>td,:scope>th') ?? item.element;
        const input = scope.part('field' + index, hiddenInput, 'beforeend', holder);
        const value = idOf(item);
        if (input.name !== name || input.value !== value) Object.assign(input, { name, value });
      });
      while (fieldCount > submitted.length) scope.removePart('field' + --fieldCount);
      fieldCount = submitted.length;
    }

    /** By itself, htmx sends the fields inside an element only when that is in a form. */
    function addToRequest(event: Event): void {
      const { field } = scope.options;
      const { formData, ctx } = (event as CustomEvent<RequestDetail>).detail;
      const values = formData ?? ctx?.request.body;
      if (event.target !== element || !field || values?.has(field)) return;
      for (const id of allItems().map(idOf)) values?.append(field, id);
    }

    fields.set(element, scope);
    scope.cleanup(() => fields.delete(element));
    scope.on(element, 'htmx:configRequest', addToRequest);
    scope.on(element, 'htmx:config:request', addToRequest);
    // The order that a drag shows is not the zone's until the drop.
    scope.render(() => board.lift ?? renderFields(scope.options.field));
  },
});
