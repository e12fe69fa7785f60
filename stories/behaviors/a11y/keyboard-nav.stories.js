import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Accessibility/Keyboard navigation',
  component: 'gx-keyboard-nav',
  argTypes: controlsOf('gx-keyboard-nav'),
};

export const Attribute = attributeStory(
  'ax',
  { enhance: 'keyboardNav', label: 'Toppings' },
  (options) =>
    `<div ${options}><div>Olives</div><div aria-selected="true">Capers</div><div aria-disabled="true">Anchovies</div><div>Basil</div></div>`,
);

export const Element = elementStory(
  { label: 'Toppings' },
  (options) =>
    `<gx-keyboard-nav ${options}><div>Olives</div><div aria-selected="true">Capers</div><div aria-disabled="true">Anchovies</div><div>Basil</div></gx-keyboard-nav>`,
);

export const SingleSelection = attributeStory(
  'ax',
  { enhance: 'keyboardNav', label: 'Topping', multiselect: false },
  (options) =>
    `<div ${options}><div>Olives</div><div aria-selected="true">Capers</div><div aria-disabled="true">Anchovies</div><div>Basil</div></div>`,
);
