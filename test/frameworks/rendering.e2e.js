import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { renderToString as renderReact } from 'react-dom/server';
import { renderToString as renderVue } from 'vue/server-renderer';
import { eventually } from '../behaviors/htmx/support.js';
import { useSite } from '../support/site.js';
import { app as reactApp } from './react-app.js';
import { CHANGED, drag, INITIAL, sees, showsChanges, useShop } from './shop.js';
import { app as vueApp } from './vue-app.js';

const site = useSite();

const frameworks = {
  React: (props) => renderReact(reactApp(props)),
  Vue: (props) => renderVue(vueApp(props)),
};

/** A development build, which warns of everything that it finds changed. */
const bundle = (name) =>
  buildSync({
    entryPoints: [`${import.meta.dirname}/${name.toLowerCase()}-app.js`],
    bundle: true,
    write: false,
    globalName: 'shop',
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  }).outputFiles[0].text;

for (const [name, renderOnServer] of Object.entries(frameworks)) {
  describe(name, () => {
    const content = bundle(name);

    /** The framework starts after `genx:ready`, which is the harder order. */
    async function start({ hydrates, waits }) {
      const props = { initial: INITIAL, waits };
      const page = await site.open(
        `<div id="app">${hydrates ? await renderOnServer(props) : ''}</div>`,
      );
      page.setDefaultTimeout(5000);
      await page.addScriptTag({ content });
      await page.evaluate((given) => {
        window.unmount = window.shop.mount(document.getElementById('app'), given);
      }, props);
      return page;
    }

    async function useAndChange(page) {
      await useShop(page);
      await page.evaluate((changes) => window.change(changes), CHANGED);
      await showsChanges(page);
      await drag(page, 'B', 'C');
      await sees(page, 'li[dx-draggable]', ['C', 'B', 'A']);
    }

    it('renders, renders again and unmounts', async () => {
      const page = await start({});
      await useAndChange(page);
      await page.click('text=Open');
      await page.evaluate(() => window.change({ note: false }));
      await sees(page, 'dialog[open] .ux-modal__body', ['Old']);
      await page.evaluate(() => window.unmount());
      assert.equal(await page.innerHTML('#app'), '');
      assert.equal(await page.$eval('html', (root) => getComputedStyle(root).overflow), 'visible');
      assert.deepEqual(page.problems, []);
    });

    it('hydrates markup that waits in gx-ignore', async () => {
      const page = await start({ hydrates: true, waits: true });
      await useAndChange(page);
      assert.deepEqual(page.problems, []);
    });

    it('reports a mismatch in markup that was upgraded before it hydrates', async () => {
      const page = await start({ hydrates: true });
      await eventually(() => assert.match(page.problems.join(), /hydration/i));
      // React renders the page anew. Vue takes generated elements for its own.
      if (name === 'React') await useAndChange(page);
      else await sees(page, '.total', ['$1,299.50', '$1,299.50']);
    });
  });
}
