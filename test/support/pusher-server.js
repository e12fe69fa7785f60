// Enough of the Pusher protocol for the real laravel-echo and pusher-js to talk to.
// The Laravel example's test runs against a full server.
import { once } from 'node:events';
import { WebSocketServer } from 'ws';

export async function startPusherServer() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const { port } = server.address();
  let lastId = 0;

  const send = (socket, event, channel, data) =>
    socket.send(JSON.stringify({ event, channel, data: JSON.stringify(data) }));
  const subscribers = (channel) =>
    [...server.clients].filter((socket) => socket.channels.has(channel));
  const broadcast = (channel, event, data, except) =>
    subscribers(channel).forEach((to) => to === except || send(to, event, channel, data));

  function subscribe(socket, { channel, channel_data }) {
    const member = channel_data && JSON.parse(channel_data);
    if (member) broadcast(channel, 'pusher_internal:member_added', member);
    socket.channels.set(channel, member);
    const members = subscribers(channel).map(({ channels }) => channels.get(channel));
    const hash = member && Object.fromEntries(members.map((one) => [one.user_id, one.user_info]));
    const data = member ? { presence: { hash, count: members.length } } : {};
    send(socket, 'pusher_internal:subscription_succeeded', channel, data);
  }

  function unsubscribe(socket, channel) {
    const member = socket.channels.get(channel);
    socket.channels.delete(channel);
    if (member) broadcast(channel, 'pusher_internal:member_removed', member);
  }

  server.on('connection', (socket, { url }) => {
    socket.channels = new Map();
    if (!url.startsWith('/app/key')) return socket.close(4001, 'Unknown key');
    socket.id = `1.${++lastId}`;
    const greeting = { socket_id: socket.id, activity_timeout: 120 };
    send(socket, 'pusher:connection_established', undefined, greeting);
    socket.on('close', () => socket.channels.forEach((_, name) => unsubscribe(socket, name)));
    socket.on('message', (frame) => {
      const { event, channel, data } = JSON.parse(frame);
      if (event === 'pusher:subscribe') subscribe(socket, data);
      else if (event === 'pusher:unsubscribe') unsubscribe(socket, data.channel);
      else if (event.startsWith('client-')) broadcast(channel, event, data, socket);
    });
  });

  const dropAll = () => server.clients.forEach((socket) => socket.terminate());
  return {
    /** Settings with which pusher-js can reach this server and no other. */
    settings: {
      broadcaster: 'pusher',
      key: 'key',
      cluster: '',
      wsHost: '127.0.0.1',
      wsPort: port,
      forceTLS: false,
      enabledTransports: ['ws'],
    },
    clients: server.clients,
    subscribers,
    broadcast,
    dropAll,
    close() {
      dropAll();
      server.close();
    },
  };
}

/** What an application's auth endpoint answers for this user. */
export const authorization = (id, name) =>
  JSON.stringify({
    auth: 'key:signature',
    channel_data: id && JSON.stringify({ user_id: id, user_info: { id, name } }),
  });
