import { GENX } from '../harness.js';

const COUNT = 5000;

const FIELD =
  '<input bx-model="name" value="Ann"><span bx-bind="name"></span><p bx-if="name">Hi</p>';
const COMPUTED = '<b bx-computed="name.length * 2" bx-bind="size"></b><p bx-if="size > 2">Long</p>';

export const sizes = [
  { label: 'a page that binds paths', body: FIELD, limit: 20 },
  { label: 'with expressions and computed values', body: FIELD + COMPUTED, limit: 23 },
  {
    label: 'with a list, handlers and a form too',
    body: `<form bx-form>${FIELD + COMPUTED}</form><template bx-for="n in 3"><b bx-on:click="name = n"></b></template>`,
    limit: 40.5,
  },
];

const names = Array.from({ length: COUNT }, (_, index) => 'v' + index);
const values = JSON.stringify(Object.fromEntries(names.map((name, index) => [name, index])));
const spans = (attribute) => names.map((name) => `<span ${attribute}="${name}">-</span> `).join('');

/**
 * Each `start` runs in the page, from the request for the script until all is drawn. It gives the
 * live data, and what waits until a change of it is drawn.
 */
const LIBRARIES = {
  genX: {
    body: `<div bx-scope='${values}'>${spans('bx-bind')}</div>`,
    async start(src) {
      await window.bench.addScript(src);
      await window.genx.ready;
      return [window.bxXFactory.autoInit(document.body.firstChild).data, () => undefined];
    },
    src: GENX,
  },
  'petite-vue': {
    body: `<div data-values='${values}'>${spans('v-text')}</div>`,
    async start(src) {
      await window.bench.addScript(src);
      const { reactive, createApp, nextTick } = window.PetiteVue;
      const data = reactive(JSON.parse(document.body.firstChild.dataset.values));
      createApp(data).mount(document.body.firstChild);
      await nextTick(() => undefined);
      return [data, () => nextTick(() => undefined)];
    },
    src: '/node_modules/petite-vue/dist/petite-vue.iife.js',
  },
  Alpine: {
    body: `<div x-data='${values}'>${spans('x-text')}</div>`,
    async start(src) {
      await window.bench.addScript(src);
      return [window.Alpine.$data(document.body.firstChild), () => undefined];
    },
    src: '/node_modules/alpinejs/dist/cdn.min.js',
  },
  'hand-written': {
    body: `<div data-values='${values}'>${spans('data-name')}</div>`,
    start() {
      const nodes = new Map(
        [...document.querySelectorAll('span')].map((node) => [node.dataset.name, node]),
      );
      const data = new Proxy(
        {},
        { set: (_, name, value) => ((nodes.get(name).textContent = value), true) },
      );
      Object.assign(data, JSON.parse(document.body.firstChild.dataset.values));
      return [data, () => undefined];
    },
  },
};

async function measure({ src, names }) {
  const last = document.body.firstChild.lastElementChild;
  const expectText = (text) => {
    if (last.textContent !== text) throw new Error(`drew "${last.textContent}", not "${text}"`);
  };
  let data, drawn;
  const start = await window.bench.time(async () => {
    [data, drawn] = await window.startLibrary(src);
    expectText(`${names.length - 1}`);
  });
  const change = (changed, text) =>
    window.bench.time(async () => {
      for (const name of changed) data[name] = text;
      await drawn();
      // The work that libraries put off until just before the paint counts too.
      for (let turn = 0; turn < 10; turn++) await undefined;
      expectText(text);
    });
  return { start, update: await change(names, 'all'), one: await change(names.slice(-1), 'one') };
}

export async function speed(bench) {
  const contenders = Object.entries(LIBRARIES).map(([name, { body, start, src }]) => {
    const run = async (page) => {
      await page.evaluate(`void (window.startLibrary = { ${start} }.start)`);
      return page.evaluate(measure, { src, names });
    };
    return [name, { body, run }];
  });
  const results = await bench.compare(Object.fromEntries(contenders), 5);
  for (const [figure, label, limit] of [
    ['start', `start ${COUNT} spans`, 0.7],
    ['update', 'update them all', 0.9],
    ['one', 'update one'],
  ]) {
    for (const name in results)
      bench.print(`${label}: ${name}`, results[name][figure], { unit: 'ms' });
    const peer = Math.min(results.Alpine[figure], results['petite-vue'][figure]);
    bench.print(`${label}: genX / the faster peer`, results.genX[figure] / peer, { limit });
  }
}
