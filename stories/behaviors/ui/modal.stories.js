import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'UI kit/Modal', component: 'gx-modal', argTypes: controlsOf('gx-modal') };

const content = `<p>Your changes have not been saved.</p>
  <div class="ux-modal__footer">
    <button ux-enhance="button" ux-variant="ghost" ux-closes>Stay</button>
    <button ux-enhance="button" ux-closes>Leave</button>
  </div>`;
const args = { title: 'Leave this page?', size: 'sm' };
const attributeForm = (options) =>
  `<button ux-enhance="button" ux-opens="#example">Open</button><div id="example" ux-enhance="modal" ${options}>${content}</div>`;
const elementForm = (options) =>
  `<button ux-enhance="button" ux-opens="#example">Open</button><gx-modal id="example" ${options}>${content}</gx-modal>`;

const opened = (values) => elementStory({ ...values, open: true }, elementForm);

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Open = { ...opened(args), tags: ['!autodocs'] };

export const FullScreen = { ...opened({ ...args, size: 'full' }), tags: ['!autodocs'] };

export const Coloured = elementStory({ ...args, bg: 'dark' }, elementForm);

export const OnlyItsButtonsClose = elementStory(
  { ...args, 'close-on-escape': 'false', 'close-on-backdrop': 'false', 'close-button': 'false' },
  elementForm,
);

export const Confirm = {
  render() {
    const button = Object.assign(document.createElement('button'), { textContent: 'Delete' });
    button.setAttribute('ux-enhance', 'button');
    button.onclick = async () =>
      window.UIX.toast(
        `The answer: ${await window.UIX.confirm('Delete this file?', { variant: 'danger' })}`,
      );
    return button;
  },
};
