import { fixtures } from '../support/everything.js';

export const FORMS = ['attribute', 'element'];

const hasField = (html) => /<(input|select|textarea)\b/.test(html);

/**
 * What goes into the containers, as `{ name, attribute, element, twin }`: each fixture, and its
 * `variants`. A form cannot stand in a form, so a fixture that brings its own stays out, as does one that only shows a
 * stream.
 */
export const subjects = fixtures
  .flatMap(({ name, attribute, element, variants = [] }) => [
    { name, attribute, element, twin: hasField(attribute) ? attribute : '' },
    ...variants.map((variant) => ({ ...variant, name: `${name} ${variant.name}` })),
  ])
  .filter(({ attribute }) => !/<form|rx-/.test(attribute));

/** The plain elements that a fixture's `shares` may name. */
const HOSTS = {
  input: (attributes) => `<input name="it" aria-label="It" value="5" ${attributes}>`,
  textarea: (attributes) => `<textarea name="it" aria-label="It" ${attributes}>5</textarea>`,
  checkbox: (attributes) => `<input type="checkbox" name="it" aria-label="It" ${attributes}>`,
  select: (attributes) =>
    `<select name="it" aria-label="It" ${attributes}><option>Apple</option><option>Banana</option></select>`,
  box: (attributes) => `<div ${attributes}><input name="it" aria-label="It" value="5"></div>`,
};

const namesIn = (attributes) => attributes.replace(/=("[^"]*"|'[^']*')/g, '').split(' ');
const clash = (one, other) => namesIn(one).some((name) => namesIn(other).includes(name));

/** Every two behaviors that can share an element, in a scope of their own. */
export const pairs = Object.entries(HOSTS).flatMap(([host, markup]) => {
  const all = fixtures.flatMap(({ shares = {} }) => shares[host] ?? []);
  return all.flatMap((one, at) =>
    all
      .slice(at + 1)
      .filter((other) => !clash(one, other))
      .map((other) => {
        const html = `<div bx-scope>${markup(`${one} ${other}`)}</div>`;
        return {
          name: `${host} ${one} ${other}`,
          attribute: html,
          element: html,
          twin: markup(''),
          isPair: true,
        };
      }),
  );
});
