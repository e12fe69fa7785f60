// One page for every framework: what it starts with, how it changes, and how it is checked.
import assert from 'node:assert/strict';
import { eventually } from '../behaviors/htmx/support.js';

export const INITIAL = {
  total: 1299.5,
  rows: [
    { id: 1, price: 90 },
    { id: 2, price: 1000 },
    { id: 3, price: 5 },
  ],
  tabs: ['One', 'Two'],
  tasks: ['A', 'B', 'C'],
  note: false,
};

/** A row has gone, one has changed and one is new; there is a third tab, and a note. */
export const CHANGED = {
  total: 20,
  rows: [
    { id: 4, price: 300 },
    { id: 3, price: 2000 },
    { id: 1, price: 90 },
  ],
  tabs: ['One', 'Two', 'Three'],
  note: true,
};

export const sees = (page, selector, texts) =>
  eventually(async () =>
    assert.deepEqual(await page.locator(selector).filter({ visible: true }).allInnerTexts(), texts),
  );

export async function drag(page, from, to) {
  // Rows glide after a drop, and one that is measured on its way is missed.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForFunction(() => !document.getAnimations().length);
  const center = async (text) => {
    const { x, y, width, height } = await page.locator(`li:text-is("${text}")`).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const [start, [x, y]] = [await center(from), await center(to)];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(x, y + 5, { steps: 6 });
  await page.mouse.up();
}

/** Sorts, picks a tab and drags, on the page as `INITIAL` has it. */
export async function useShop(page) {
  await sees(page, '.total', ['$1,299.50', '$1,299.50']);
  await page.click('th[class*=tx-sortable]');
  await sees(page, 'td', ['$5.00', '$90.00']);
  await page.click('role=tab[name="Two"]');
  await sees(page, '[role=tabpanel]', ['Two: 1299.5']);
  await drag(page, 'A', 'C');
  await sees(page, 'li[dx-draggable]', ['B', 'C', 'A']);
}

/** After `useShop` and `CHANGED`: the new data, in the user's sort and tab. */
export async function showsChanges(page) {
  await sees(page, '.total', ['$20.00', '$20.00']);
  await sees(page, 'td', ['$90.00', '$300.00']);
  await sees(page, '[role=tab]', CHANGED.tabs);
  await sees(page, '[role=tabpanel]', ['Two: 20']);
}
