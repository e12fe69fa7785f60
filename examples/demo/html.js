class Markup {
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

function print(value) {
  if (Array.isArray(value)) return value.map(print).join('');
  if (value instanceof Markup) return value.text;
  if (value === false || value == null) return '';
  return String(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The demo's template engine: a tag that escapes every value except its own results. */
export const markup = (strings, ...values) =>
  new Markup(String.raw({ raw: strings }, ...values.map(print)));
