import { Scope } from '../core/scope.ts';
import { shared } from '../core/shared.ts';

export type User = Pick<Scope, 'behavior' | 'cleanup'>;

interface Running<T> {
  page: Scope;
  value: T;
  users: Set<User>;
}

/**
 * Work that all instances share, such as a listener on the document, which would otherwise run once
 * for each. The result starts it for its first user; it ends when the last one disconnects.
 */
export function oncePerPage<T>(name: string, start: (page: Scope) => T): (user: User) => T {
  return (user) => {
    const slot = shared(`once:${name}`, (): { running?: Running<T> } => ({}));
    if (!slot.running) {
      const page = new Scope(user.behavior, document.documentElement);
      slot.running = { page, value: start(page), users: new Set() };
    }
    const { page, value, users } = slot.running;
    if (users.has(user)) return value;
    users.add(user);
    user.cleanup(() => {
      users.delete(user);
      if (users.size) return;
      slot.running = undefined;
      page.dispose();
    });
    return value;
  };
}
