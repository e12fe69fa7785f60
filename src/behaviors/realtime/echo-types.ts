// The parts of laravel-echo and pusher-js that are used, so that our types need neither package.

export type Headers = Record<string, string>;

export interface Emitter {
  bind_global(callback: (event: string, data: unknown) => void): unknown;
  unbind_global(callback: (event: string, data: unknown) => void): unknown;
}

export interface PusherChannel extends Emitter {
  subscribed: boolean;
  members?: { members: Record<string, unknown>; me?: { id: unknown; info: unknown } | null };
  callbacks: { _callbacks: object };
  global_callbacks: unknown[];
  trigger(event: string, data: unknown): boolean;
}

export interface Pusher {
  config: { channelAuthorizer: (request: unknown, callback: unknown) => void };
  connection: Emitter & { state: string; socket_id?: string };
  connect(): void;
  disconnect(): void;
  subscribe(name: string): unknown;
}

interface EchoChannel {
  subscription: PusherChannel;
}

export interface EchoOptions {
  namespace?: string | false;
  authEndpoint?: string;
  auth?: { headers?: Headers };
  channelAuthorization?: { endpoint?: string; headers?: Headers };
  [setting: string]: unknown;
}

export interface Echo {
  connector: { pusher: Pusher; options: EchoOptions; channels: Record<string, EchoChannel> };
  channel(name: string): EchoChannel;
  private(name: string): EchoChannel;
  encryptedPrivate(name: string): EchoChannel;
  join(name: string): EchoChannel;
  leaveChannel(name: string): void;
}
