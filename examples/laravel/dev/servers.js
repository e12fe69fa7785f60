import { execFileSync, fork, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../../scripts/static-server.js';

const APP = path.dirname(import.meta.dirname);

/** All are held at once, so that no two are the same. A port that is taken throws. */
async function freePorts(...wanted) {
  const probes = await Promise.all(wanted.map((port) => listen(undefined, port)));
  await Promise.all(probes.map((probe) => probe.close()));
  return probes.map(({ url }) => new URL(url).port);
}

/** Starts the app and soketi on 127.0.0.1, with an empty database and fresh secrets. */
export async function startServers(wantedPort = 0) {
  const [port, socketPort, metricsPort] = await freePorts(wantedPort, 0, 0);
  const storage = mkdtempSync(path.join(tmpdir(), 'genx-laravel-'));
  for (const folder of ['sessions', 'views']) mkdirSync(path.join(storage, folder));
  writeFileSync(path.join(storage, 'database.sqlite'), '');
  const env = {
    ...process.env,
    APP_KEY: `base64:${randomBytes(32).toString('base64')}`,
    APP_STORAGE: storage,
    APP_PACKAGES_CACHE: path.join(storage, 'packages.php'),
    APP_SERVICES_CACHE: path.join(storage, 'services.php'),
    // soketi loads the AWS SDK, which has no work here.
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_SDK_JS_SUPPRESS_MAINTENANCE_MODE_MESSAGE: '1',
    PHP_CLI_SERVER_WORKERS: '4',
    SOCKET_PORT: socketPort,
    SOCKET_METRICS_PORT: metricsPort,
    SOCKET_APP_ID: 'comments',
    SOCKET_KEY: 'comments-key',
    SOCKET_SECRET: randomBytes(16).toString('hex'),
  };
  execFileSync('php', ['artisan', 'migrate', '--force'], { cwd: APP, env });

  // In a group of its own, so that its workers can be stopped with it.
  const flags = ['-q', '-d', 'error_log=/dev/stderr', '-S', `127.0.0.1:${port}`, '-t', 'public'];
  const php = spawn('php', [...flags, 'dev/router.php'], {
    cwd: APP,
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'inherit'],
  });

  const servers = {
    url: `http://127.0.0.1:${port}`,
    socketServer: undefined,

    async startSocketServer() {
      const child = fork(path.join(APP, 'dev/socket-server.js'), {
        env,
        execArgv: [],
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      });
      servers.socketServer = child;
      const [said] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
      if (said !== 'listening') throw new Error('soketi did not start');
    },

    async stopSocketServer() {
      servers.socketServer.kill('SIGKILL');
      await once(servers.socketServer, 'exit');
    },

    stop() {
      process.off('exit', servers.stop);
      servers.socketServer?.kill('SIGKILL');
      if (php.exitCode === null) process.kill(-php.pid, 'SIGKILL');
      rmSync(storage, { recursive: true, force: true });
    },
  };
  process.on('exit', servers.stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

  await servers.startSocketServer();
  while (!(await fetch(`${servers.url}/login`).catch(() => false))) {
    if (php.exitCode !== null) throw new Error('PHP did not start');
    await sleep(50);
  }
  return servers;
}
