import type { Loader } from './core/loading.ts';

/** What can be fetched on first need. */
export const loaders: Record<string, Loader> = {
  elements: () => import('./elements/catalog.ts'),
  ax: () => import('./behaviors/a11y/index.ts'),
  dx: () => import('./behaviors/drag/index.ts'),
  bx: () => import('./behaviors/bind/index.ts'),
  fx: () => import('./behaviors/format/index.ts'),
  lx: () => import('./behaviors/loading/index.ts'),
  gx: () => import('./behaviors/include/index.ts'),
  hx: () => import('./behaviors/htmx/index.ts'),
  tx: () => import('./behaviors/table/index.ts'),
  sx: () => import('./behaviors/smart/index.ts'),
  rx: () => import('./behaviors/realtime/index.ts'),
  ux: () => import('./behaviors/ui/index.ts'),
  nx: () => import('./behaviors/nav/index.ts'),
};
