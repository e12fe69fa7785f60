import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stageEcho } from './staged-echo.js';

export default {
  title: 'Real time/Presence',
  component: 'gx-presence',
  argTypes: controlsOf('gx-presence'),
  loaders: [stageEcho],
};

const ROOM = `<p><b rx-count>0</b> here now</p>
  <ul><template><li rx-field="name"></li></template></ul>`;

export const Attribute = attributeStory(
  'rx',
  { channel: 'presence-room' },
  (options) => `<div ${options}>${ROOM}</div>`,
);

export const Element = elementStory(
  { channel: 'hall' },
  (options) => `<gx-presence ${options}>${ROOM}</gx-presence>`,
);
