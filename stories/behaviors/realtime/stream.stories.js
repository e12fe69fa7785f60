import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Real time/Stream',
  component: 'gx-stream',
  argTypes: controlsOf('gx-stream'),
};

/** A stream that needs no server. It ends at once, and plays again with each reconnect. */
const recorded = (text) => `data:text/event-stream,${encodeURIComponent(text)}`;
const events = (...values) => values.map((value) => `data: ${JSON.stringify(value)}\n\n`).join('');

const PRICE = recorded(`event: price\ndata: 1234.5\n\n`);
const REPLY = recorded(
  `${events({ content: 'Text arrives' }, { content: ' in pieces.' })}event: stop\n\n`,
);
const ORDERS = recorded(
  events({ name: 'Mara', item: 'Desk lamp' }, { name: 'Kenji', item: 'Tea set' }),
);
const ROW =
  '<template><p><b rx-field="name"></b> ordered <span rx-field="item"></span></p></template>';
const BOX = `role="log" aria-label="Orders" style="height: 12rem; width: 20rem; padding: 0 1rem; overflow: auto;
  border: 1px solid var(--gx-border); border-radius: var(--gx-radius)"`;

const reply = { field: 'content', swap: 'append-text', close: 'stop' };
const feed = { max: 30, stick: true, 'new-items': true, retry: 1000 };

export const Attribute = attributeStory(
  'rx',
  reply,
  (options) => `<p rx-source="${REPLY}" ${options}></p>`,
);

export const Element = elementStory(
  reply,
  (options) => `<gx-stream source="${REPLY}" ${options}></gx-stream>`,
);

export const Formatted = attributeStory(
  'rx',
  { on: 'price' },
  (options) => `<span rx-source="${PRICE}" fx-format="currency" ${options}></span>`,
);

export const Feed = attributeStory(
  'rx',
  feed,
  (options) => `<div rx-source="${ORDERS}" ${options} ${BOX}>${ROW}</div>`,
);

export const FeedElement = elementStory(
  feed,
  (options) => `<gx-stream source="${ORDERS}" ${options} ${BOX}>${ROW}</gx-stream>`,
);

export const Form = attributeStory(
  'rx',
  reply,
  (options) =>
    `<form rx-source="${REPLY}" ${options}><button ux-enhance="button">Ask</button> <output></output></form>`,
);
