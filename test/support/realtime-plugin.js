import { authorization, startPusherServer } from './pusher-server.js';

const TICK_MS = 20;
const NEWS = { word: 'live', other: 'changed' };

/** Gives the browser runner an event stream and an Echo server, which both keep sending `NEWS`. */
export function realtimePlugin() {
  const streams = new Set();
  let pusher;
  let timer;

  function tick() {
    streams.forEach((response) => response.write(`data: ${JSON.stringify(NEWS)}\n\n`));
    pusher.broadcast('news', 'App\\Events\\Posted', NEWS);
  }

  return {
    name: 'realtime',
    async serverStart({ server }) {
      pusher = await startPusherServer();
      timer = setInterval(tick, TICK_MS);
      // Ahead of the runner's own handler, which reads a body whole before it sends it.
      const [handler] = server.listeners('request');
      server.removeListener('request', handler).on('request', (request, response) => {
        if (request.url === '/realtime/settings') response.end(JSON.stringify(pusher.settings));
        else if (request.url === '/broadcasting/auth') response.end(authorization(1, 'Ada'));
        else if (request.url !== '/realtime/news') handler(request, response);
        else {
          streams.add(response.writeHead(200, { 'Content-Type': 'text/event-stream' }));
          response.on('close', () => streams.delete(response));
        }
      });
    },
    serverStop() {
      clearInterval(timer);
      pusher.close();
    },
  };
}
