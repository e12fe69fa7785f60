// A site with the servers that any fixture or docs example may call on.
import { after, before } from 'node:test';
import { filesIn } from '../../scripts/files.js';
import { authorization, startPusherServer } from './pusher-server.js';
import { useSite } from './site.js';

const modules = await Promise.all(
  filesIn('test/behaviors', /\/fixtures[^/]*\.js$/).map((file) => import(`../../${file}`)),
);

export const fixtures = modules.flatMap((module) => module.default);

/** Every fixture in one form, each in a section of its own. */
export const allMarkup = (form) =>
  fixtures.map((fixture) => `<section>${fixture[form]}</section>`).join('');

/** Run in a page: the names of the behaviors that are connected. */
export const connectedBehaviors = () =>
  [...window[Symbol.for('genx')].instances.values()]
    .flat()
    .filter(({ scope }) => scope)
    .map(({ behavior }) => behavior.name);

export const fixtureRoutes = {
  '/broadcasting/auth': (_, response) => response.end(authorization(1, 'Ada')),
  '/realtime/news': (_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/event-stream' })
      .write('data: {"word":"live"}\n\n'),
};

/** `site.echoConfig` is the `genxConfig` that reaches its Echo server. */
export function useFullSite(options) {
  const site = useSite({ ...fixtureRoutes }, options);
  let pusher;
  before(async () => {
    pusher = await startPusherServer();
    site.echoConfig = { modules: { rx: pusher.settings } };
  });
  after(() => pusher.close());
  return site;
}
