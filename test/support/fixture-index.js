import { filesIn } from '../../scripts/files.js';

/** Serves `/all-fixtures.js`, which lists every behavior's fixtures. A browser cannot read a folder. */
export const fixtureIndexPlugin = {
  name: 'fixture-index',
  serve({ path }) {
    if (path !== '/all-fixtures.js') return undefined;
    const files = filesIn('test/behaviors', /\/fixtures[^/]*\.js$/);
    const imports = files.map((file, index) => `import f${index} from '/${file}';`);
    return `${imports.join('')} export default [${files.map((_, index) => '...f' + index)}];`;
  },
};
