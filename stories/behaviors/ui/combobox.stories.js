import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Combobox',
  component: 'gx-combobox',
  argTypes: controlsOf('gx-combobox'),
};

const content = `<option value="">Search cities</option>
  <optgroup label="Europe"><option>Kraków</option><option>Zürich</option></optgroup>
  <optgroup label="Americas"><option disabled>Montréal</option><option>São Paulo</option></optgroup>`;
const args = { label: 'Office', clearable: true };
const attributeForm = (options) => `<select ux-enhance="combobox" ${options}>${content}</select>`;
const elementForm = (options) => `<gx-combobox ${options}>${content}</gx-combobox>`;

export const Attribute = attributeStory('ux', args, attributeForm);

export const Element = elementStory(args, elementForm);

export const Multiple = elementStory(args, (options) => elementForm(`multiple ${options}`));

export const Invalid = elementStory({ ...args, error: 'Choose an office.' }, elementForm);

export const Disabled = elementStory({ ...args, disabled: true, value: 'Zürich' }, elementForm);

export const Loading = elementStory({ ...args, loading: true }, elementForm);
