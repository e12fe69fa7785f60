import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'htmx/Include',
  component: 'gx-include',
  argTypes: controlsOf('gx-include'),
};

// Storybook has no server to ask, and a blob is on the page's own origin.
const src = URL.createObjectURL(
  new Blob(['<p>3 items in your cart: <b fx-format="currency">129.5</b></p>'], {
    type: 'text/html',
  }),
);

export const Attribute = attributeStory(
  'gx-include',
  { src, loading: 'eager' },
  (options) => `<div ${options}>Loading your cart…</div>`,
);

export const Element = elementStory(
  { src, loading: 'eager' },
  (options) => `<gx-include ${options}>Loading your cart…</gx-include>`,
);

export const WhenRevealed = elementStory(
  { src, loading: 'lazy' },
  (options) =>
    `<details><summary>Your cart</summary><gx-include ${options}></gx-include></details>`,
);
