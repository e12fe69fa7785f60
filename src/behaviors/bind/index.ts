import { processChanges } from '../../core/changes.ts';
import { config } from '../../core/config.ts';
import type { Services } from '../../core/contracts/services.ts';
import { ParseError, report } from '../../core/errors.ts';
import { apiOf } from '../../core/instances.ts';
import { loadOnce } from '../../core/loading.ts';
import { register } from '../../core/start.ts';
import type { form as formBehavior } from './form/form.ts';
import { commitTyping, models } from './model.ts';
import { fromClass, select, TIMES } from './select.ts';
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

const forms = (): Promise<typeof import('./form/service.ts')> => import('./form/service.ts');

const formService: Omit<Services['bx'], 'merge'> = {
  validate: (form, submitter) =>
    apiOf(form, { name: 'form' } as typeof formBehavior)?.validate(submitter) ??
    (!form.closest('[bx-form],gx-form') ||
      loadOnce(forms, 'bx').then(({ validate }) => validate(form, submitter))),
  setErrors: (form, errors) => loadOnce(forms, 'bx').then((file) => file.setErrors(form, errors)),
};

const service: Services['bx'] = {
  ...formService,
  merge(element, value, path) {
    try {
      merge(stateOf(element), path?.match(/[^.[\]]+/g)?.map(safeKey) ?? [], value);
    } catch (error) {
      report(new ParseError((error as Error).message), { element, module: 'bx' });
    }
  },
};

register({
  prefix: 'bx',
  colon: { model: TIMES },
  fromClass,
  select,
  service,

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
    addEventListener('submit', commitTyping, true);
    // The fields get their old values only after this event.
    addEventListener(
      'reset',
      (event) =>
        setTimeout(() => {
          if (event.defaultPrevented) return;
          models.forEach((model, field) => field.form === event.target && model.reset());
        }),
      true,
    );
  },
});
