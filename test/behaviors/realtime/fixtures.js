// These need the servers of test/support/realtime-plugin.js, and channels need a `window.Echo`.
const shows = (text) => (t) =>
  t.until(() => {
    t.expect(t.$('#it').textContent).to.equal(text);
    t.expect(t.$('#it').dataset.rxStatus).to.equal('open');
  });

const state = { act: shows('live'), check: shows('live') };

export default [
  {
    name: 'stream',
    attribute: '<p id="it" rx-source="/realtime/news" rx-field="word" rx-swap="text">…</p>',
    element: '<gx-stream id="it" source="/realtime/news" field="word" swap="text">…</gx-stream>',
    works: shows('live'),
    option: {
      name: 'rx-swap',
      value: 'append-text',
      check: (t) => t.until(() => t.$('#it').textContent.includes('livelive')),
      bad: 'sideways',
    },
    state,
  },
  {
    name: 'channel',
    attribute: '<p id="it" rx-channel="news" rx-on="Posted" rx-field="word">…</p>',
    element: '<gx-channel id="it" channel="news" on="Posted" field="word">…</gx-channel>',
    works: shows('live'),
    option: { name: 'rx-field', value: 'other', check: shows('changed') },
    state,
  },
  {
    name: 'channel with presence',
    attribute: '<p id="it" rx-channel="presence-room"><b rx-count>0</b> here</p>',
    element: '<gx-presence id="it" channel="room"><b rx-count>0</b> here</gx-presence>',
    works: shows('1 here'),
    option: {
      name: 'rx-channel',
      value: 'presence-hall',
      check: (t) => t.until(() => 'presence-hall' in window.Echo.connector.channels),
    },
    state: { act: shows('1 here'), check: shows('1 here') },
  },
];
