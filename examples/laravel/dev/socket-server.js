// soketi, on the loopback address only. Left to itself it binds every interface and broadcasts UDP.
// Its command line falls back to those defaults on a bad config file, so it is started from here.
import { Server } from '@soketi/soketi';

const LOOPBACK = '127.0.0.1';
const { env } = process;

process.on('disconnect', () => process.exit());

await Server.start(
  {
    host: LOOPBACK,
    port: Number(env.SOCKET_PORT),
    'metrics.host': LOOPBACK,
    'metrics.port': Number(env.SOCKET_METRICS_PORT),
    'cluster.address': LOOPBACK,
    'cluster.unicast': LOOPBACK,
    'cluster.broadcast': LOOPBACK,
    'cluster.port': Number(env.SOCKET_METRICS_PORT),
    'appManager.array.apps.0.id': env.SOCKET_APP_ID,
    'appManager.array.apps.0.key': env.SOCKET_KEY,
    'appManager.array.apps.0.secret': env.SOCKET_SECRET,
    'appManager.array.apps.0.enableClientMessages': true,
  },
  ({ serverProcess }) => (serverProcess ? process.send('listening') : process.exit(1)),
);
