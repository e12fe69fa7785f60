import { behavior } from '../../core/behavior.ts';
import type { ConfirmOptions } from '../../core/contracts/services.ts';
import { apiOf, claim } from '../../core/instances.ts';
import { parseOption } from '../../core/options.ts';
import { PART, partOwners } from '../../core/scope.ts';
import { h, uniqueId } from '../../patterns/dom.ts';
import { button } from './button.ts';
import { modal } from './modal.ts';
import { say } from './overlay.ts';

/** Resolves with true when the user agrees, and with false when the dialog goes in any other way. */
export async function ask(message: string, options: ConfirmOptions): Promise<boolean> {
  if (!document.body) await window.genx.ready;
  const variant = parseOption(button.options.variant, options.variant);
  const text = h('p', { id: uniqueId() }, message);
  text.style.whiteSpace = 'pre-line';
  const no = h('button', {}, options.cancelLabel ?? say('cancel'));
  const yes = h('button', {}, options.confirmLabel ?? say('confirm'));
  // A stray Enter must not destroy anything.
  (variant === 'danger' ? no : yes).setAttribute('autofocus', '');
  const dialog = h(
    'dialog',
    {
      [PART]: '',
      id: uniqueId(),
      role: 'alertdialog',
      [options.title ? 'aria-describedby' : 'aria-labelledby']: text.id,
    },
    h('div', { class: 'ux-modal__body' }, text),
    // Outside the body, the buttons stay in view below a long message.
    h('div', { class: 'ux-modal__footer', 'gx-answers': '' }, no, yes),
  );
  partOwners.set(dialog, undefined);
  document.body.append(dialog);

  return new Promise((resolve) => {
    const question = behavior({
      name: 'ui-confirm',
      prefix: 'ux',
      options: {},
      connect(scope) {
        let agreed = false;
        const finish = (): void => {
          dialog.remove();
          resolve(agreed);
        };
        const answer = (value: boolean) => (): void => {
          agreed = value;
          apiOf(dialog, modal)?.hide();
          agreed = false;
        };
        scope.on(yes, 'click', answer(true));
        scope.on(no, 'click', answer(false));
        scope.on(dialog, 'ux:close', ({ target }) => target === dialog && finish());
        scope.on(window, 'popstate', finish);
        scope.cleanup(finish);
      },
    });
    const settings = { title: options.title, size: 'sm', closebutton: false };
    claim(no, question, [button], { variant: 'ghost' });
    claim(yes, question, [button], { variant: variant ?? 'primary' });
    claim(dialog, question, [modal, question], settings);
    apiOf(dialog, modal)?.show();
    if (!apiOf(dialog, modal)?.isOpen()) {
      dialog.remove();
      resolve(false);
    }
  });
}
