import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Breadcrumb',
  component: 'gx-breadcrumb',
  argTypes: controlsOf('gx-breadcrumb'),
};

const content = `<ol><li><a href="#home">Home</a></li><li><a href="#lamps">Lamps</a></li><li>Arc lamp</li></ol>`;
const element = (options) => `<gx-breadcrumb ${options}>${content}</gx-breadcrumb>`;
const args = { separator: '/' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<nav ux-enhance="breadcrumb" ${options}>${content}</nav>`,
);

export const Element = elementStory(args, element);

export const Small = elementStory({ ...args, size: 'sm', separator: '›' }, element);

export const FromThePath = elementStory(
  { 'root-label': 'Start' },
  (options) => `<gx-breadcrumb ${options}></gx-breadcrumb>`,
);
