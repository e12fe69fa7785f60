// Opens every story of the built Storybook: `npm run test:stories`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from '../scripts/files.js';
import { useSite } from './support/site.js';

const root = `${ROOT}/storybook-static`;
const site = useSite({}, { root });
const axe = readFileSync(`${ROOT}/node_modules/axe-core/axe.min.js`, 'utf8');
const entries = Object.values(JSON.parse(readFileSync(`${root}/index.json`, 'utf8')).entries);
const stories = entries.filter(({ type }) => type === 'story');

async function violations(scheme) {
  document.documentElement.style.colorScheme = scheme;
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  }
  // A story is a piece of a page, so the rules about whole pages do not apply.
  const result = await window.axe.run('body', { rules: { region: { enabled: false } } });
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${scheme} ${id}: ${html}`),
  );
}

/** Run in the page: shows a story, and resolves with the names of its tags once it is upgraded. */
async function show(storyId) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  await new Promise((resolve) => {
    for (const outcome of ['storyFinished', 'storyUnchanged']) channel.once(outcome, resolve);
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
  await window.genx.rescan();
  return [...document.querySelectorAll('.sb-show-main #storybook-root *')].map(
    ({ localName }) => localName,
  );
}

const shown = new Set();

for (const title of new Set(stories.map((story) => story.title))) {
  test(title, async () => {
    const ids = stories.filter((story) => story.title === title).map(({ id }) => id);
    // The accessibility panel's own run would collide with this one.
    const page = await site.visit(`/iframe.html?id=${ids[0]}&globals=a11y.manual:!true`);
    await page.waitForSelector('.sb-show-main #storybook-root > *', { state: 'attached' });
    await page.evaluate(axe);
    const found = [];
    for (const id of ids) {
      const tags = await page.evaluate(show, id);
      tags.forEach((tag) => shown.add(tag));
      const problems = [
        ...(tags.length ? [] : ['it shows nothing']),
        ...(await page.evaluate(violations, 'light')),
        ...(await page.evaluate(violations, 'dark')),
        ...page.problems.splice(0),
      ];
      found.push(...problems.map((problem) => `${id}: ${problem}`));
    }
    assert.deepEqual(found, []);
  });
}

test('every element is in a story', () => {
  const { modules } = JSON.parse(readFileSync(`${ROOT}/custom-elements.json`, 'utf8'));
  const tags = modules.map(({ declarations }) => declarations[0].tagName);
  assert.deepEqual(
    tags.filter((tag) => !shown.has(tag)),
    [],
  );
});

test("a docs page has its element's description and options", async () => {
  const page = await site.visit('/iframe.html?id=formatting-format--docs&viewMode=docs');
  await page.getByText('The name of a built-in or registered format.').first().waitFor();
});
