import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'UI kit/Menu', component: 'gx-menu', argTypes: controlsOf('gx-menu') };

const content = `<button>Rename</button>
  <button role="menuitemcheckbox" aria-checked="true">Pinned</button>
  <gx-dropdown label="Share"><button>By email</button><button>Copy link</button></gx-dropdown>
  <button disabled>Transfer</button>
  <hr>
  <button data-variant="danger">Delete</button>`;
const args = { label: 'Actions', size: 'md' };
const attributeForm = (options) => `<div ux-enhance="menu" ${options}>${content}</div>`;
const elementForm = (options) => `<gx-menu ${options}>${content}</gx-menu>`;

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Small = elementStory({ ...args, size: 'sm' }, elementForm);
