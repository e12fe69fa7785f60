import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { filesIn, ROOT } from '../../scripts/files.js';
import { describeSource } from '../../scripts/manifest/describe.js';
import { allMarkup, connectedBehaviors, useFullSite } from '../support/everything.js';
import { STRICT_CSP } from '../support/site.js';

const { behaviors, elements } = await describeSource();
const textOf = (folder, pattern) =>
  filesIn(folder, pattern)
    .map((file) => readFileSync(`${ROOT}/${file}`, 'utf8'))
    .join('\n');
const docs = textOf('docs', /\.md$/);

// The Echo server has a port of its own.
const site = useFullSite({
  headers: { 'Content-Security-Policy': `${STRICT_CSP}; connect-src 'self' ws://127.0.0.1:*` },
});

/** Behaviors that no fixture of a form has to connect, with the reason. */
const EXCUSED = {
  attribute: {
    a11y: 'Picks the behavior for <gx-a11y>.',
    'drag-item-role': 'Gives a tag the role that a native element has.',
    'drag-list-role': 'Gives a tag the role that a native element has.',
    'drag-view': 'Connects only during a drag.',
  },
  element: {
    'drag-view': 'Connects only during a drag.',
    dropdown: "<gx-dropdown> runs the kit's, on the same pattern.",
    'form-wrapper': '<gx-form> is the wrapper.',
    'ui-table-sort': '<gx-table sortable> uses the table module.',
  },
};

for (const form of ['attribute', 'element']) {
  for (const script of ['bootloader.js', 'genx.all.js']) {
    test(`every behavior has a fixture that runs as an ${form} from ${script}, under a strict policy`, async () => {
      const head = `<script src="/dist/${script}" defer></script>`;
      // The policy would refuse the fixtures' own style attributes and inline images.
      const page = await site.open(
        allMarkup(form)
          .replace(/ style="[^"]*"/g, '')
          .replace(/"data:image[^"]*"/g, '"/examples/demo/public/icon.svg"'),
        {
          head,
          config: site.echoConfig,
        },
      );
      await page.evaluate(() => window.genx.rescan());
      const connected = await page.evaluate(connectedBehaviors);
      const missing = behaviors.map(({ name }) => name).filter((name) => !connected.includes(name));
      assert.deepEqual(missing.sort(), Object.keys(EXCUSED[form]).sort());
      assert.deepEqual(page.problems, []);
    });
  }
}

test('every element has a fixture and docs', () => {
  const markup = allMarkup('element');
  const lacking = (text) =>
    elements.map(({ tag }) => tag).filter((tag) => !RegExp(`<${tag}[\\s>]`).test(text));
  assert.deepEqual({ fixtures: lacking(markup), docs: lacking(docs) }, { fixtures: [], docs: [] });
});

test('every option and event is in the docs', () => {
  const names = behaviors.flatMap(({ options, events }) => [
    ...options.map(({ prefixed }) => prefixed),
    ...events.map(({ name }) => name),
  ]);
  assert.deepEqual(
    [...new Set(names)].filter((name) => !docs.includes(name)),
    [],
  );
});
