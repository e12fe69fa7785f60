import type { Services } from '../../core/contracts/services.ts';
import { report } from '../../core/errors.ts';
import { track } from '../../core/loading.ts';
import { register } from '../../core/start.ts';
import { COMMANDS, runCommand } from './commands.ts';
import type { ResponseInfo } from './details2.ts';
import type { Context } from './details4.ts';
import { provideHtmx } from './provide.ts';
import { adaptVersion2, admitHeld } from './version2.ts';
import { adaptVersion4, admit } from './version4.ts';

async function catchUp(event: CustomEvent): Promise<unknown[] | undefined> {
  const { ctx } = (event.detail ?? {}) as { ctx?: Context };
  if (COMMANDS.includes(event.type)) runCommand(event);
  else if (event.type === 'htmx:before:request' && ctx) return admit(ctx);
  else if (event.type === 'htmx:beforeSend' && !ctx) return admitHeld(event.detail as ResponseInfo);
  return undefined;
}

// It has no behaviors: `hx-*` attributes are htmx's own, and the adapter works through its events.
register({
  prefix: 'hx',
  select: () => [],
  service: { catchUp } satisfies Services['hx'],
  setup() {
    for (const type of COMMANDS) addEventListener(type, runCommand, true);
    adaptVersion2();
    adaptVersion4();
    track(provideHtmx().catch((error: unknown) => report(error, { module: 'hx' })));
  },
});
