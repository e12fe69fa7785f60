import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Drag and drop/Draggable',
  component: 'gx-draggable',
  argTypes: controlsOf('gx-draggable'),
};

const CARD = 'style="width:10rem;padding:.75rem;border:1px solid #8591a3;border-radius:.5rem"';
const ZONE =
  '<div dx-drop-zone="Archive" style="margin-top:1rem;padding:3rem;border:1px dashed #8591a3">Archive</div>';

const card = (options) => `<div ${options} ${CARD}>Invoice 42</div>${ZONE}`;

export const Attribute = attributeStory('dx', { draggable: 'card', revert: 'invalid' }, card);

export const Element = elementStory(
  { type: 'card', revert: 'invalid' },
  (options) => `<gx-draggable ${options} ${CARD}>Invoice 42</gx-draggable>${ZONE}`,
);

export const Ghost = attributeStory(
  'dx',
  { draggable: 'card', ghost: true, revert: 'always' },
  card,
);

export const Disabled = attributeStory('dx', { draggable: 'card', disabled: true }, card);

export const HandleAxisAndSnap = attributeStory(
  'dx',
  { draggable: 'slider', axis: 'horizontal', snap: 20 },
  (options) => `<div ${options} ${CARD}><span dx-handle aria-hidden="true">⠿</span> Slide me</div>`,
);
