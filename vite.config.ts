import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    // Chrome 90, Firefox 88 and Safari 14 all parse ES2021.
    target: 'es2021',
    cssTarget: ['chrome90', 'firefox88', 'safari14.1'],
    // Lightning CSS would rewrite light-dark() into a form that ignores the page's own colour scheme.
    cssMinify: 'esbuild',
  },
});
