import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Formatting/Smart',
  component: 'gx-smart',
  argTypes: controlsOf('gx-smart'),
};

const values = ['$1234.5', '555.123.4567', '2024-03-15', '100 euros', 'maybe a phone'];
const list = (item) => `<ul>${values.map((value) => `<li>${item(value)}</li>`).join('')}</ul>`;

export const Attribute = attributeStory('fx-smart', { threshold: 75 }, (options) =>
  list((value) => `<span fx-format="smart" ${options}>${value}</span>`),
);

export const Element = elementStory({ threshold: 75 }, (options) =>
  list((value) => `<gx-smart ${options}>${value}</gx-smart>`),
);
