import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Tooltip',
  component: 'gx-tooltip',
  argTypes: controlsOf('gx-tooltip'),
};

const content = `<button ux-enhance="button" ux-variant="outline">Status</button>`;
const args = { content: 'Saved two minutes ago', placement: 'top' };
const attributeForm = (options) => `<span ux-enhance="tooltip" ${options}>${content}</span>`;
const elementForm = (options) => `<gx-tooltip ${options}>${content}</gx-tooltip>`;

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Coloured = elementStory(
  { ...args, variant: 'danger', placement: 'right' },
  elementForm,
);

export const Shown = {
  ...elementStory(args, elementForm),
  async play({ canvasElement }) {
    await window.genx.rescan();
    canvasElement.querySelector('button').focus();
  },
};
