import { attributeStory, controlsOf, elementStory } from '../../support.js';
import { stageEcho } from './staged-echo.js';

export default {
  title: 'Real time/Channel',
  component: 'gx-channel',
  argTypes: controlsOf('gx-channel'),
  loaders: [stageEcho],
};

const shipped = { on: 'OrderShipped', field: 'status' };

export const Attribute = attributeStory(
  'rx',
  { channel: 'orders', ...shipped },
  (options) => `<p ${options}>Waiting…</p>`,
);

export const Element = elementStory(
  { channel: 'private-orders', ...shipped },
  (options) => `<gx-channel ${options}>Waiting…</gx-channel>`,
);

export const Typing = attributeStory(
  'rx',
  { channel: 'private-chat', typing: true },
  (options) => `<p role="status" ${options}></p>`,
);
