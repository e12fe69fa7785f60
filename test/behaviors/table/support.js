import { isVisible, mount } from '../../support/page.js';

/** A cell is its content, or its whole markup. */
export const row = (...cells) =>
  `<tr>${cells.map((cell) => (/^<t[dh]\b/.test(cell) ? cell : `<td>${cell}</td>`)).join('')}</tr>`;

export const head = (...names) =>
  `<thead>${row(...names.map((name) => (/^<t[dh]\b/.test(name) ? name : `<th>${name}</th>`)))}</thead>`;

export const body = (rows) =>
  `<tbody>${rows.map((cells) => row(...[cells].flat())).join('')}</tbody>`;

export const range = (length, make) => Array.from({ length }, (_, index) => make(index + 1));

/** Mounts markup, and gives the means to look at its first table. */
export async function mountTable(html) {
  const root = await mount(html);
  const table = () => root.querySelector('table');
  const rows = () =>
    [...table().querySelectorAll(':scope > tbody > tr:not([gx-part])')].filter(isVisible);
  return {
    root,
    rows,
    get table() {
      return table();
    },
    $: (selector) => root.querySelector(selector),
    $$: (selector) => [...root.querySelectorAll(selector)],
    header: (name) => [...root.querySelectorAll('th')].find((th) => th.textContent === name),
    column: (index = 0) => rows().map(({ cells }) => cells[index]?.textContent),
    status: () => root.querySelector('[tx-status]').textContent,
  };
}

export const announced = () => document.getElementById('gx-live-region')?.textContent;
