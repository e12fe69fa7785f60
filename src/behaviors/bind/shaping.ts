import { runs } from '../../patterns/runs.ts';
import { holdsEntry, isToggle, type Field } from './field.ts';
import { enqueue } from './state/reactive.ts';

type Show = (value: unknown) => void;

/**
 * Rows that are named by their index are renamed one by one, so that two share a name for a moment.
 * A radio that is unchecked meanwhile cannot take another row's answer away.
 */
function renaming(radio: Field, show: Show): Show {
  return (name) => {
    // A model writes its radio again by itself.
    if (radio.type === 'radio' && radio.checked && radio.name !== name && !runs(radio, /^model$/)) {
      radio.checked = false;
      enqueue({ sources: [], run: () => (radio.checked = true) });
    }
    show(name);
  };
}

/** A range clamps its value to the limits of the moment, so a bound value is set again after them. */
function limiting(range: Field, name: string, show: Show): Show {
  return (limit) => {
    const before = range.getAttribute(name);
    show(limit);
    const hasMoved = range.type === 'range' && before !== range.getAttribute(name);
    if (hasMoved && range.hasAttribute('bx-attr:value')) range.value = range.defaultValue;
  };
}

/** What was entered before the binding came stands until the bound value changes. */
function yielding(field: Field, property: 'value' | 'checked', show: Show): Show {
  let isFirst = true;
  return (value) => {
    const entry = isFirst && { [property]: field[property] };
    isFirst = false;
    show(value);
    Object.assign(field, entry);
  };
}

/** Returns what keeps each of a field's bound attributes from costing it its value. */
export function shaper(field: Field): (name: string, show: Show) => Show {
  const entry = isToggle(field) ? 'checked' : 'value';
  let keepsEntry = field.hasAttribute('bx-attr:' + entry) && !field.files && holdsEntry(field);
  return (name, show) => {
    if (name === 'name') return renaming(field, show);
    if (/^(min|max|step)$/.test(name)) return limiting(field, name, show);
    if (name !== entry || !keepsEntry) return show;
    keepsEntry = false;
    return yielding(field, entry, show);
  };
}
