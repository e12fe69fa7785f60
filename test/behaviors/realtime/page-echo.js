// Gives the page the `window.Echo` that the channel fixtures need.
import Echo from 'laravel-echo';

before(async () => {
  // pusher-js has no ES module build.
  const src = '/node_modules/pusher-js/dist/web/pusher.min.js';
  await new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload })),
  );
  window.Echo = new Echo(await (await fetch('/realtime/settings')).json());
});

after(() => window.Echo.disconnect());
