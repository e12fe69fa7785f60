import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'Binding/Form', component: 'gx-form', argTypes: controlsOf('gx-form') };

window.signUp = () => ({ errors: { email: ['That address is taken.'] } });

const FIELDS = `<p><label>Email <input name="email" bx-validate="required email"></label></p>
  <p><label>Password <input name="password" type="password" bx-validate="required minLength:8"></label></p>
  <button>Sign up</button>`;
const args = { submit: 'signUp' };

export const Attribute = attributeStory(
  'bx-form',
  args,
  (options) => `<form bx-form ${options}>${FIELDS}</form>`,
);

export const Element = elementStory(
  args,
  (options) => `<gx-form ${options}><form>${FIELDS}</form></gx-form>`,
);

const after = (act) => ({
  ...Attribute,
  async play({ canvasElement }) {
    await window.genx.rescan();
    await act(canvasElement.querySelector('form'));
  },
});

export const Invalid = after((form) => window.bxXFactory.validate(form));

export const ServerErrors = after((form) =>
  window.bxXFactory.setErrors(form, {
    email: 'That address is taken.',
    base: 'Nothing was saved.',
  }),
);
