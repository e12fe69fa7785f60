import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Formatting/Format',
  component: 'gx-format',
  argTypes: controlsOf('gx-format'),
};

const price = { format: 'currency', currency: 'EUR' };

export const Attribute = attributeStory(
  'fx',
  price,
  (options) => `<span ${options}>1299.99</span>`,
);

export const Element = elementStory(
  price,
  (options) => `<gx-format ${options}>1299.99</gx-format>`,
);

export const Dates = attributeStory(
  'fx',
  { format: 'date', 'date-format': 'full' },
  (options) => `<time datetime="2024-12-31" ${options}>2024-12-31</time>`,
);

export const Field = attributeStory(
  'fx',
  price,
  (options) => `<label>Price <input name="price" value="1299.99" ${options}></label>`,
);
