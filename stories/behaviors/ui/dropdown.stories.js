import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Dropdown',
  component: 'gx-dropdown',
  argTypes: controlsOf('gx-dropdown'),
};

const content = `<button>Rename</button>
  <button role="menuitemcheckbox" aria-checked="true">Pinned</button>
  <gx-dropdown label="Share"><button>By email</button><button>Copy link</button></gx-dropdown>
  <button disabled>Transfer</button>
  <hr>
  <button data-variant="danger">Delete</button>`;
const args = { label: 'Actions', placement: 'bottom-start' };
const attributeForm = (options) => `<div ux-enhance="dropdown" ${options}>${content}</div>`;
const elementForm = (options) => `<gx-dropdown ${options}>${content}</gx-dropdown>`;

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Open = elementStory({ ...args, open: true }, elementForm);

export const Primary = elementStory({ ...args, variant: 'primary', size: 'sm' }, elementForm);
