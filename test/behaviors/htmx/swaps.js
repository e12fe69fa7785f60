import fixtures from '/all-fixtures.js';
import * as page from '../../support/page.js';
import '../realtime/page-echo.js';

const { errors, expect, mount, settle } = page;

/** htmx settles and morphs by id, so the more elements have one, the more it rewrites. */
function withIds(html) {
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  template.content.querySelectorAll('*').forEach((element, index) => (element.id ||= `n${index}`));
  return template.innerHTML;
}

/**
 * Puts every behavior's fixtures through htmx's own swaps. `swap(target, html, style)` resolves once
 * htmx has settled. `morph` is its swap style for a morph, if it has one.
 */
export function swapSuite({ swap, morph }) {
  for (const { name, works, state, ...markup } of fixtures) {
    for (const form of ['attribute', 'element']) {
      const tools = (root) => ({
        ...page,
        root,
        form,
        $: (selector) => root.querySelector(selector),
        $$: (selector) => [...root.querySelectorAll(selector)],
      });

      it(`${name} works as an ${form} after swaps, in and out of band`, async () => {
        const html = withIds(markup[form]);
        const root = Object.assign(await mount(html), { id: 'root' });
        await swap(root, html, 'innerHTML');
        await swap(root, `<div id="root" hx-swap-oob="innerHTML">${html}</div>`, 'none');
        await settle();
        await works(tools(root));
        await state?.act(tools(root));
        await settle();
        await state?.check(tools(root));
        expect(errors.map(String)).to.eql([]);
      });

      if (!morph) continue;
      it(`${name} keeps its state as an ${form} through a morph`, async () => {
        const root = await mount(markup[form]);
        await state?.act(tools(root));
        await settle();
        await swap(root, markup[form], morph);
        await settle();
        await (state?.check ?? works)(tools(root));
        expect(errors.map(String)).to.eql([]);
      });
    }
  }
}
