import type { Loader } from './core/loading.ts';

/** What can be fetched on first need. An unused result spares each module an object of its exports. */
export const loaders: Record<string, Loader> = {
  elements: () => import('./elements/catalog.ts'),
  ax: () => import('./behaviors/a11y/index.ts').then(() => {}),
  dx: () => import('./behaviors/drag/index.ts').then(() => {}),
  bx: () => import('./behaviors/bind/index.ts').then(() => {}),
  fx: () => import('./behaviors/format/index.ts').then(() => {}),
  lx: () => import('./behaviors/loading/index.ts').then(() => {}),
  gx: () => import('./behaviors/include/index.ts').then(() => {}),
  hx: () => import('./behaviors/htmx/index.ts').then(() => {}),
  tx: () => import('./behaviors/table/index.ts').then(() => {}),
  sx: () => import('./behaviors/smart/index.ts').then(() => {}),
  rx: () => import('./behaviors/realtime/index.ts').then(() => {}),
  ux: () => import('./behaviors/ui/index.ts').then(() => {}),
  nx: () => import('./behaviors/nav/index.ts').then(() => {}),
};
