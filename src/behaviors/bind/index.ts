import { processChanges } from '../../core/changes.ts';
import { config } from '../../core/config.ts';
import type { Services } from '../../core/contracts/services.ts';
import { ParseError, report } from '../../core/errors.ts';
import { apiOf } from '../../core/instances.ts';
import { loadOnce } from '../../core/loading.ts';
import { register } from '../../core/start.ts';
import type { form as formBehavior } from './form/form.ts';
import { listenToFields } from './page-events.ts';
import { forms, fromClass, select, TIMES } from './select.ts';
import { merge, safeKey } from './state/paths.ts';
import type { Data } from './state/reactive.ts';
import { stateOf } from './state/state.ts';

declare global {
  interface Window {
    bxXFactory: Omit<Services['bx'], 'merge'> & {
      /** The live state that the element sees. By default, that of the page. */
      autoInit(root?: Element | Document): { data: Data };
    };
  }
}

const formService: Omit<Services['bx'], 'merge'> = {
  validate: (form, submitter) =>
    apiOf(form, { name: 'form' } as typeof formBehavior)?.validate(submitter) ??
    (!form.closest('[bx-form],gx-form') ||
      loadOnce(forms, 'bx').then((file) => file.validate(form, submitter))),
  setErrors: (form, errors) => loadOnce(forms, 'bx').then((file) => file.setErrors(form, errors)),
};

register({
  prefix: 'bx',
  colon: { model: TIMES },
  fromClass,
  select,
  service: {
    ...formService,
    merge(element, value, path) {
      try {
        merge(stateOf(element), path?.match(/[^.[\]]+/g)?.map(safeKey) ?? [], value);
      } catch (error) {
        report(new ParseError((error as Error).message), { element, module: 'bx' });
      }
    },
  } satisfies Services['bx'],

  setup() {
    window.bxXFactory = {
      ...formService,
      autoInit(root = document.body) {
        // Markup that was added just now has its values read before the caller looks.
        if (config().observe === false) void window.genx.rescan(root);
        else processChanges();
        return { data: stateOf(root instanceof Document ? root.body : root).data };
      },
    };
    listenToFields();
  },
});
