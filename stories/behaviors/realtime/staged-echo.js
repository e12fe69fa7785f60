import Echo from 'laravel-echo';
import Pusher from 'pusher-js';

const MEMBERS = { 1: { name: 'Mara' }, 2: { name: 'Kenji' }, 3: { name: 'Noor' } };

/** Plays the server's part within the page, since a built Storybook has none. */
class StagedSocket {
  constructor() {
    setTimeout(() => {
      this.onopen();
      this.say('pusher:connection_established', { socket_id: '1.1', activity_timeout: 120 });
    });
  }

  say(event, data, channel) {
    this.onmessage?.({ data: JSON.stringify({ event, channel, data: JSON.stringify(data) }) });
  }

  send(frame) {
    const { event, data } = JSON.parse(frame);
    if (event === 'pusher:ping') this.say('pusher:pong', {});
    if (event !== 'pusher:subscribe') return;
    const presence = { hash: MEMBERS, count: 3 };
    this.say('pusher_internal:subscription_succeeded', { presence }, data.channel);
    this.say('App\\Events\\OrderShipped', { status: 'Order 1042 has shipped.' }, data.channel);
    this.say('client-typing', MEMBERS[2], data.channel);
  }

  close() {}
}

export function stageEcho() {
  Pusher.Runtime.createWebSocket = () => new StagedSocket();
  window.Echo ??= new Echo({
    broadcaster: 'pusher',
    Pusher,
    key: 'stories',
    cluster: '',
    wsHost: '127.0.0.1',
    enabledTransports: ['ws'],
    channelAuthorization: {
      customHandler: (_, done) => done(null, { auth: '', channel_data: '{"user_id":1}' }),
    },
  });
}
