import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'UI kit/Toast', component: 'gx-toast', argTypes: controlsOf('gx-toast') };

const content = `Your changes are saved.`;
const args = { variant: 'success', duration: 0 };
const attributeForm = (options) =>
  `<button ux-enhance="button" ux-opens="#example">Open</button><div id="example" ux-enhance="toast" ${options}>${content}</div>`;
const elementForm = (options) =>
  `<button ux-enhance="button" ux-opens="#example">Open</button><gx-toast id="example" ${options}>${content}</gx-toast>`;

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Failure = elementStory({ ...args, variant: 'danger', title: 'Not sent' }, elementForm);

export const AtTheTop = elementStory({ ...args, position: 'top-center' }, elementForm);

export const OnRequest = elementStory({ ...args, open: 'false', duration: 3000 }, elementForm);
