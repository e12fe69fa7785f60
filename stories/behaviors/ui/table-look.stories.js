import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stack } from './gallery.js';

export default { title: 'UI kit/Table', component: 'gx-table', argTypes: controlsOf('gx-table') };

const args = { striped: true, hoverable: true, sortable: true };

const rows = `<thead><tr><th>Planet</th><th>Moons</th></tr></thead><tbody>
  <tr><td>Earth</td><td>1</td></tr><tr><td>Mars</td><td>2</td></tr><tr><td>Venus</td><td>0</td></tr></tbody>`;

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<table ux-enhance="table" ${options}>${rows}</table>`,
);

export const Element = elementStory(
  args,
  (options) => `<gx-table ${options}><table>${rows}</table></gx-table>`,
);

export const States = stack(
  ['bordered', 'size="sm"', 'header-bg="primary"'],
  (state) => `<gx-table ${state}><table>${rows}</table></gx-table>`,
);
