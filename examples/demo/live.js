import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventStream } from '../../src/server/index.ts';

const ORDER_MS = 1200;
const WORD_MS = 45;
const BACKLOG = 8;
const CUSTOMERS = ['Mara', 'Tomás', 'Ines', 'Kenji', 'Noor', 'Felix', 'Amara'];
const PRODUCTS = ['Desk lamp', 'Notebook', 'Tea set', 'Wool blanket', 'Fountain pen'];

const latestId = () => Math.floor(Date.now() / ORDER_MS);

/** Orders follow from the clock, so every visitor sees the same ones and any can be replayed. */
const order = (id) => ({
  customer: CUSTOMERS[id % CUSTOMERS.length],
  product: PRODUCTS[id % PRODUCTS.length],
  cents: 900 + ((id * 3571) % 9000),
  at: new Date(id * ORDER_MS).toISOString(),
});

async function streamOrders(response) {
  const stream = eventStream(response);
  let id = Math.max(Number(stream.lastEventId) || 0, latestId() - BACKLOG);
  while (!stream.closed) {
    if (id < latestId()) await stream.send(order(++id), { event: 'order', id });
    else await sleep(ORDER_MS - (Date.now() % ORDER_MS));
  }
}

async function streamReply(request, response) {
  const question = new URLSearchParams(await text(request)).get('question') ?? '';
  const stream = eventStream(response);
  const reply = `You asked: “${question.slice(0, 200)}” This demo knows only one answer. The form posted your question, and the server is writing these words one event at a time.`;
  for (const content of reply.split(/(?= )/)) {
    if (!(await stream.send({ content }))) return;
    await sleep(WORD_MS);
  }
  await stream.send('', { event: 'stop' });
  stream.close();
}

/** Answers the requests of the "Real time" page. Returns false for any other. */
export function live(request, response) {
  const route = `${request.method} ${request.url}`;
  const answering =
    (route === 'GET /live/orders' && streamOrders(response)) ||
    (route === 'POST /live/reply' && streamReply(request, response));
  if (answering) answering.catch(() => response.destroy());
  return !!answering;
}
