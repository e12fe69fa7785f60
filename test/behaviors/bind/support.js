import { errors, mount, settle } from '../../support/page.js';

/** Mounts markup in a scope of its own, so that no test sees another's values. */
export async function scoped(html, start = {}) {
  const root = await mount(`<div bx-scope='${JSON.stringify(start)}'>${html}</div>`);
  const scope = root.firstElementChild;
  const { data } = window.bxXFactory.autoInit(scope);
  return {
    root,
    scope,
    data,
    $: (selector) => root.querySelector(selector),
    $$: (selector) => [...root.querySelectorAll(selector)],
    texts: (selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent),
    async set(values) {
      Object.assign(data, values);
      await settle();
    },
  };
}

export const reported = () => errors.map(({ message }) => message);
export const plain = (value) => JSON.parse(JSON.stringify(value));
