import { unwrap } from './message.ts';
import type { Outcome, Transport } from './transport.ts';

const NORMAL_CLOSURE = 1000;
/** Policy violation, unauthorized, forbidden, and the customary 4000 plus an HTTP status. */
const REFUSALS = [1008, 3000, 3003, 4401, 4403, 4404];

function outcomeOf({ code }: CloseEvent): Outcome {
  if (code === NORMAL_CLOSURE) return { kind: 'closed' };
  return { kind: REFUSALS.includes(code) ? 'failed' : 'dropped', cause: `closed with ${code}` };
}

export const webSocket: Transport = (link) =>
  new Promise((resolve) => {
    const { endpoint, signal } = link;
    const url = new URL(endpoint.url);
    // A page cannot set a socket's headers.
    if (link.lastId()) url.searchParams.set('lastEventId', link.lastId());

    let socket: WebSocket;
    try {
      socket = new WebSocket(url.href);
    } catch (error) {
      // Such as `ws:` from a secure page, which no retry will mend.
      return resolve({ kind: 'failed', cause: String(error) });
    }
    socket.binaryType = 'arraybuffer';
    signal.onabort = () => socket.close(NORMAL_CLOSURE);
    socket.onclose = (event) => resolve(outcomeOf(event));
    socket.onopen = () =>
      link.opened((text) => {
        const hasRoom =
          socket.readyState === socket.OPEN && socket.bufferedAmount < endpoint.maxSize;
        if (hasRoom) socket.send(text);
        return hasRoom;
      });
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      link.heard();
      const text = typeof data === 'string' ? data : new TextDecoder().decode(data);
      const isAnswerToPing = endpoint.heartbeat && (text === 'pong' || text === endpoint.ping);
      if (text.length > endpoint.maxSize) link.tooLarge();
      else if (!isAnswerToPing) link.deliver(unwrap(text));
    };
  });
