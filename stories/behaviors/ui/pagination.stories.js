import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Pagination',
  component: 'gx-pagination',
  argTypes: controlsOf('gx-pagination'),
};

const element = (options) => `<gx-pagination ${options}></gx-pagination>`;
const args = { pages: 24, page: 7 };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<nav ux-enhance="pagination" ${options}></nav>`,
);

export const Element = elementStory(args, element);

export const FirstPage = elementStory({ total: 45, size: 'sm', variant: 'neutral' }, element);

export const FromTheServer = elementStory(
  {},
  (options) => `<gx-pagination ${options}><ul>
  <li><a href="#" rel="prev">Previous</a></li><li><a href="#">1</a></li>
  <li><a href="#" aria-current="page">2</a></li><li><a href="#">3</a></li><li><a href="#" rel="next">Next</a></li>
</ul></gx-pagination>`,
);
