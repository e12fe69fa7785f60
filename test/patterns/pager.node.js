import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageList } from '../../src/patterns/pager.ts';

test('a pager lists the ends and the neighbours, and a gap hides at least two pages', () => {
  for (let pages = 1; pages <= 20; pages++) {
    for (let page = 1; page <= pages; page++) {
      const list = pageList(page, pages);
      assert.equal(list.length, Math.min(pages, 7));
      for (const wanted of [1, pages, Math.max(page - 1, 1), page, Math.min(page + 1, pages)]) {
        assert.ok(list.includes(wanted), `${wanted} in ${list}`);
      }
      list.forEach((number, at) => {
        if (!number) assert.ok(list[at + 1] - list[at - 1] > 2);
        else if (list[at - 1]) assert.equal(number, list[at - 1] + 1);
      });
    }
  }
});
