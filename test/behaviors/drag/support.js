import { centerOf, mount, mouse, nextFrame, settle, until } from '../../support/page.js';

const STYLE = `<style>
  ul, gx-drag-zone { margin: 0 0 10px; padding: 0; width: 200px; list-style: none }
  li, gx-draggable { box-sizing: border-box; min-height: 40px }
  .box { width: 60px; height: 60px }
  .area { position: absolute; left: 300px; top: 20px; width: 200px; height: 200px }
</style>`;

export const show = (html) => mount(STYLE + html);
export const $ = (id) => document.getElementById(id);
export const boxOf = (id) => $(id).getBoundingClientRect();
export const orderOf = (id) => [...$(id).children].map((child) => child.id).join('');
export const preview = () => document.querySelector('.dx-ghost');

export const rows = (ids, attributes = '') =>
  [...ids].map((id) => `<li id="${id}" dx-draggable="task" ${attributes}>${id}</li>`).join('');

export const list = (id, ids, attributes = '') =>
  `<ul id="${id}" dx-drop-zone="${id}" dx-sort ${attributes}>${rows(ids)}</ul>`;

export const atRest = () =>
  nextFrame().then(() => until(() => document.getAnimations().length === 0));

const pointOf = (place) => (Array.isArray(place) ? place.map(Math.round) : centerOf($(place)));

export async function moveTo(place) {
  await mouse('move', pointOf(place));
  await settle();
}

/** Presses on an element or a point, and moves far enough for a drag to begin. */
export async function grab(place) {
  const [x, y] = pointOf(place);
  await moveTo([x, y]);
  await mouse('down');
  await moveTo([x + 6, y]);
}

export async function release() {
  await mouse('up');
  await settle();
  await atRest();
}

export async function drag(from, to) {
  const target = pointOf(to);
  await grab(from);
  await moveTo(target);
  await release();
}

export function dragBy(id, x, y) {
  const [fromX, fromY] = centerOf($(id));
  return drag(id, [fromX + x, fromY + y]);
}
