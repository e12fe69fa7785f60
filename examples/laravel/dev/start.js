import './install.js';
import { startServers } from './servers.js';

const { url } = await startServers(Number(process.env.PORT ?? 8000));
console.log(`The Laravel example is at ${url}. Open it in a private window too, as someone else.`);
