import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'UI kit/Stepper',
  component: 'gx-stepper',
  argTypes: controlsOf('gx-stepper'),
};

const content = `<div>Two items are in the cart.</div><div><gx-input label="Address" required></gx-input></div><div>Ready to pay.</div>`;
const element = (options) => `<gx-stepper ${options}>${content}</gx-stepper>`;
const args = { steps: 'Cart, Shipping, Payment', active: '1' };

export const Attribute = attributeStory(
  'ux',
  args,
  (options) => `<div ux-enhance="stepper" ${options}>${content}</div>`,
);

export const Element = elementStory(args, element);

export const Vertical = elementStory({ ...args, orientation: 'vertical' }, element);

export const Progress = elementStory(
  { steps: 'Ordered, Packed, Shipped, Delivered', active: 'Shipped', variant: 'success' },
  (options) => `<gx-stepper ${options}></gx-stepper>`,
);
