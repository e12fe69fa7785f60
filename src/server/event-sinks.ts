/** The part of a node:http response that an event stream needs. */
export interface StreamableResponse {
  req?: { method?: string; headers: Record<string, string | string[] | undefined> };
  destroyed: boolean;
  writableEnded: boolean;
  writableLength: number;
  writeHead(status: number, headers: Record<string, string>): unknown;
  write(text: string): boolean;
  end(): unknown;
  destroy(): unknown;
  on(event: 'drain' | 'close', listener: () => void): unknown;
}

/** Where an event stream's text goes, on either kind of server. */
export interface Sink {
  method?: string;
  lastEventId?: string;
  response?: Response;
  /** False when the client is behind: `drained` then says when it has caught up. */
  write(text: string): boolean;
  buffered(): number;
  end(): void;
  destroy(): void;
}

interface SinkEvents {
  drained: () => void;
  gone: () => void;
}

const HIGH_WATER_BYTES = 16_384;

export function nodeSink(
  response: StreamableResponse,
  headers: Record<string, string>,
  { drained, gone }: SinkEvents,
): Sink {
  response.writeHead(200, headers);
  response.on('drain', drained);
  response.on('close', gone);
  // The client may have left while the handler was waiting for something else.
  if (response.destroyed) gone();
  return {
    method: response.req?.method,
    lastEventId: response.req?.headers['last-event-id'] as string | undefined,
    write: (text) => !response.writableEnded && response.write(text),
    buffered: () => response.writableLength,
    end: () => response.end(),
    destroy: () => response.destroy(),
  };
}

export function fetchSink(
  request: Request | undefined,
  headers: Record<string, string>,
  { drained, gone }: SinkEvents,
): Sink {
  const encoder = new TextEncoder();
  let queue!: ReadableStreamDefaultController<Uint8Array>;
  let isOpen = true;

  function finish(ending?: () => void): void {
    if (isOpen) ending?.();
    isOpen = false;
    request?.signal.removeEventListener('abort', onAbort);
  }

  function onAbort(): void {
    finish(() => queue.close());
    gone();
  }

  const body = new ReadableStream<Uint8Array>(
    {
      start: (controller) => void (queue = controller),
      pull: drained,
      cancel() {
        finish();
        gone();
      },
    },
    { highWaterMark: HIGH_WATER_BYTES, size: (chunk) => chunk.byteLength },
  );
  if (request?.signal.aborted) onAbort();
  else request?.signal.addEventListener('abort', onAbort);

  return {
    method: request?.method,
    lastEventId: request?.headers.get('Last-Event-ID') ?? undefined,
    response: new Response(body, { headers }),
    write(text) {
      queue.enqueue(encoder.encode(text));
      return queue.desiredSize! > 0;
    },
    buffered: () => HIGH_WATER_BYTES - queue.desiredSize!,
    end: () => finish(() => queue.close()),
    destroy: () => finish(() => queue.error(Error('The client fell too far behind'))),
  };
}
