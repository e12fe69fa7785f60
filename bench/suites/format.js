import { build } from 'esbuild';
import { ROOT } from '../../scripts/files.js';
import { GENX } from '../harness.js';

const COUNT = 10_000;
const prices = (count, markup) =>
  Array.from(
    { length: count },
    (_, index) => `<div>${markup((index * 13.37).toFixed(2))}</div>`,
  ).join('');
const attributeForm = (price) => `<span fx-format="currency">${price}</span>`;

export const sizes = [
  { label: 'A page that formats', body: attributeForm(1), limit: 20.5 },
  {
    label: 'A page that formats with <gx-format>',
    body: '<gx-format format="number">1</gx-format>',
    limit: 30.5,
  },
];

/** Times a script from when it is added until the last price is formatted and laid out. */
const untilFormatted = (src) => (page) =>
  page.evaluate(async (src) => {
    const last = document.body.lastElementChild.firstElementChild;
    const start = await window.bench.time(async () => {
      await window.bench.addScript(src);
      await window.genx?.ready;
      while (!(last.shadowRoot ?? last).textContent.includes('$'))
        await new Promise((done) => setTimeout(done));
    });
    return { start };
  }, src);

/** The least that finds every entry, since no selector matches names such as `bx-on:*`. */
function bareWalk() {
  const began = performance.now();
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT);
  const found = [];
  for (let element; (element = walker.nextNode());) {
    const isEntry = element.hasAttributes() && element.getAttributeNames().includes('fx-format');
    if (isEntry || element.localName.startsWith('gx-')) found.push(element);
  }
  return { scan: performance.now() - began };
}

export async function speed(bench) {
  // One file, so that Web Awesome is not timed on its many requests.
  await build({
    stdin: {
      contents: "import '@awesome.me/webawesome/dist/components/format-number/format-number.js'",
      resolveDir: ROOT,
    },
    outfile: `${ROOT}/.cache/webawesome.js`,
    bundle: true,
    minify: true,
  });
  const money = "new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })";
  bench.server.routes['/loop.js'] = (_, response) =>
    response.end(`const money = ${money};
      for (const span of document.querySelectorAll('span')) span.firstChild.data = money.format(span.textContent);`);

  const times = await bench.compare(
    {
      genX: { body: prices(COUNT, attributeForm), run: untilFormatted(GENX) },
      Alpine: {
        body:
          `<script>const money = ${money}; document.body.setAttribute('x-data', '')</script>` +
          prices(COUNT, (price) => `<span x-text="money.format(${price})">${price}</span>`),
        run: untilFormatted('/node_modules/alpinejs/dist/cdn.min.js'),
      },
      'Web Awesome': {
        body: prices(
          COUNT,
          (price) =>
            `<wa-format-number type="currency" currency="USD" value="${price}">${price}</wa-format-number>`,
        ),
        run: untilFormatted('/.cache/webawesome.js'),
      },
      'Hand-written loop': { body: prices(COUNT, attributeForm), run: untilFormatted('/loop.js') },
    },
    5,
  );
  for (const name in times)
    bench.print(`10,000 prices: ${name}`, times[name].start, { unit: 'ms' });
  const fasterPeer = Math.min(times.Alpine.start, times['Web Awesome'].start);
  bench.print('10,000 prices: ratio to the faster peer', times.genX.start / fasterPeer, {
    limit: 0.35,
  });

  const { genX, bare } = await bench.compare({
    bare: { body: prices(1000, attributeForm), run: (page) => page.evaluate(bareWalk) },
    genX: {
      body: prices(1000, attributeForm),
      run: (page) =>
        page.evaluate(async (src) => {
          await window.bench.addScript(src);
          const { total, phases } = (await window.genx.ready).timing;
          return { total, scan: phases.scan };
        }, GENX),
    },
  });
  bench.print('1,000 elements: a bare walk', bare.scan, { unit: 'ms' });
  bench.print('1,000 elements: scan', genX.scan, { unit: 'ms', limit: 5 });
  bench.print('1,000 elements: bootstrap', genX.total, { unit: 'ms', limit: 105 });
}
