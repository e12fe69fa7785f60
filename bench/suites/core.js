import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../../scripts/files.js';
import { GENX, machineIdle, median } from '../harness.js';

const gzipped = (file) => () => gzipSync(readFileSync(`${ROOT}/dist/${file}`), { level: 9 }).length;

export const sizes = [
  { label: 'The bootloader alone', body: '', limit: 12.5 },
  {
    label: 'Every module and element with its CSS (genx.all.js)',
    measure: gzipped('genx.all.js'),
    limit: 199.5,
  },
  { label: 'genx.css', measure: gzipped('genx.css'), limit: 18.5 },
];

/** Run in the page: frames that replace, restyle and rewrite rows, none with an attribute of ours. */
async function churn(frames) {
  const list = document.querySelector('ul');
  const row = (index) =>
    `<li class="row item-${index % 7}"><a href="#${index}">Item ${index}</a> <span>0</span></li>`;
  const began = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    list.insertAdjacentHTML(
      'beforeend',
      Array.from({ length: 100 }, (_, index) => row(frame + index)).join(''),
    );
    while (list.childElementCount > 500) list.firstChild.remove();
    [...list.children].forEach((item, index) => {
      if (index % 5 !== frame % 5) return;
      item.classList.toggle('active');
      item.style.paddingLeft = `${frame % 9}px`;
      item.lastChild.firstChild.data = frame;
    });
    await 0;
    list.getBoundingClientRect();
  }
  return performance.now() - began;
}

export async function speed(bench) {
  // Short runs side by side, since the machine drifts by more than the cost that is sought.
  const ratios = [];
  for (let round = 0; round < 10; round++) {
    await bench.withPage('<ul></ul>', (bare) =>
      bench.withPage('<ul></ul>', async (watched) => {
        await watched.evaluate(
          (src) => window.bench.addScript(src).then(() => window.genx.ready),
          GENX,
        );
        await machineIdle();
        for (let run = 0; run < 12; run++) {
          const times = new Map();
          for (const page of run % 2 ? [bare, watched] : [watched, bare]) {
            times.set(page, await page.evaluate(churn, 15));
            // The paint that follows would otherwise run beside the other page's turn.
            await page.evaluate(() => new Promise(requestIdleCallback));
          }
          if (run > 1) ratios.push(times.get(watched) / times.get(bare));
        }
      }),
    );
  }
  bench.print(
    "The observer's cost on a busy page without genX markup",
    (median(ratios) - 1) * 100,
    { unit: '%', limit: 5 },
  );
}
