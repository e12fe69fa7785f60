import { GENX } from '../harness.js';

export const sizes = [
  {
    label: 'A modal and its trigger',
    body: '<button ux-opens="#m">Open</button><div id="m" ux-enhance="modal">Text</div>',
    limit: 35,
  },
  {
    label: 'A dropdown',
    body: '<div ux-enhance="dropdown"><button>Open</button><ul><li>Edit</li></ul></div>',
    limit: 47.5,
  },
  { label: 'A tooltip', body: '<b ux-enhance="tooltip" ux-content="Help">Word</b>', limit: 35.5 },
  { label: 'A toast', body: '<div ux-enhance="toast">Saved</div>', limit: 28 },
  {
    label: 'A combobox',
    body: '<select ux-enhance="combobox"><option>One</option></select>',
    limit: 48.5,
  },
];

const OPTIONS = Array.from({ length: 2000 }, (_, index) => `<option>Place ${index}</option>`);

export async function speed(bench) {
  const { genX } = await bench.compare(
    {
      genX: {
        body: `<select ux-enhance="combobox">${OPTIONS.join('')}</select>`,
        run: (page) =>
          page.evaluate(async (src) => {
            await window.bench.addScript(src);
            await window.genx.ready;
            const input = document.querySelector('[role=combobox]');
            const open = await window.bench.time(() => input.click());
            input.value = '19';
            const search = await window.bench.time(() => input.dispatchEvent(new Event('input')));
            return { open, search };
          }, GENX),
      },
    },
    5,
  );
  bench.print('A combobox of 2,000 options: opening', genX.open, { unit: 'ms' });
  bench.print('A combobox of 2,000 options: one search', genX.search, { unit: 'ms' });
}
