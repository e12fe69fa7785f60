import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../../scripts/files.js';

const vendored = (version) => () =>
  gzipSync(readFileSync(`${ROOT}/dist/vendor/htmx${version}.js`), { level: 9 }).length;

export const sizes = [
  {
    label: 'A page with its own htmx, not counting htmx',
    body: '<script src="/node_modules/htmx4/dist/htmx.js"></script>',
    limit: 22,
  },
  {
    label: 'A page with an include',
    body: '<p gx-include="/part" gx-include-loading="lazy" hidden></p>',
    limit: 16,
  },
  { label: 'htmx 2, as dist/ carries it', measure: vendored(2), limit: 20.5 },
  { label: 'htmx 4, as dist/ carries it', measure: vendored(4), limit: 16 },
];
