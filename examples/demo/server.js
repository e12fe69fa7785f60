import { listen } from '../../scripts/static-server.js';
import { createDemo } from './app.js';

const { url } = await listen(createDemo(), Number(process.env.PORT ?? 3000));
console.log(`The genX demo is at ${url}`);
