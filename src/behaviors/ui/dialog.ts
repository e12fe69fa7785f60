import { ORIGINALS } from '../../core/ledger.ts';
import type { Options } from '../../core/options.ts';
import { PART, type Scope } from '../../core/scope.ts';
import { beginModal, closeDialog, nameDialog, type Modal } from '../../patterns/dialog.ts';
import { h } from '../../patterns/dom.ts';
import { tabbables } from '../../patterns/focus-trap.ts';
import { parseSelector } from '../../patterns/selector.ts';
import { setText } from '../../patterns/text.ts';
import { isNativeModal } from '../../patterns/top-modal.ts';
import { frameOf, sectionsOf, type Frame } from './dialog-frame.ts';
import css from './dialog.css?inline';
import { dismissStyles } from './dismiss.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import {
  closeButton,
  followOpen,
  overlayApi,
  overlayEvents,
  say,
  SEEN,
  type OverlayApi,
} from './overlay.ts';
import { unwrap } from './wrapper.ts';

export const dialogStyles = [...lookStyles, dismissStyles, css];

export const dialogOptions = {
  ...lookOptions,
  /** Width, or height for a drawer at the top or bottom. */
  size: { type: ['xs', 'sm', 'md', 'lg', 'xl', 'full'], default: 'md' },
  /** Adds a header with this title, which also names the dialog. */
  title: { type: 'string' },
  /** Whether the header has a close button. Without it, when there is a `title`. */
  closeButton: { type: 'boolean' },
  /** Escape closes it. */
  closeOnEscape: { type: 'boolean', default: true },
  /** A click on the backdrop closes it. */
  closeOnBackdrop: { type: 'boolean', default: true },
  /** Selector of more popups outside it that must work in it, besides the well-known ones. */
  allow: { type: 'string', parse: parseSelector },
  /** Opens it as it arrives, or when this changes. */
  open: { type: 'boolean', default: false },
} as const;

type DialogScope = Pick<Scope, keyof Scope> & { options: Options<typeof dialogOptions> };

function renderHeader(
  scope: DialogScope,
  dialog: HTMLElement,
  classes: (part: string) => string,
): void {
  const { title, closeButton: closable = !!title } = scope.options;
  const own = sectionsOf(dialog, 'header').find((header) => !header.hasAttribute(PART));
  if (own || !(title || closable)) scope.removePart('header');
  const header =
    own ??
    (title || closable
      ? scope.part('header', () => h('div', { class: classes('header') }), 'afterbegin', dialog)
      : dialog);
  if (title) {
    const create = (): HTMLElement => h('h2', { class: classes('title') });
    setText(scope.part('title', create, 'afterbegin', header), title);
  } else scope.removePart('title');
  if (closable) scope.part('close', () => closeButton(classes('close')), 'beforeend', header);
  else scope.removePart('close');
}

/** What modals and drawers have in common. `decorate` adds to the dialog on every render. */
export function connectDialog(
  scope: DialogScope,
  name: 'modal' | 'drawer',
  decorate?: (dialog: HTMLElement) => void,
): OverlayApi {
  const { element } = scope;
  const { allow, changed } = overlayEvents(scope);
  const classes = (part: string): string =>
    [...new Set(['modal', name])].map((block) => `ux-${block}__${part}`).join(' ');
  let frame: Frame = frameOf(element);
  let modal: Modal | undefined;
  let scrollTop = 0;

  function show(): void {
    if (modal || !allow(true) || modal) return;
    // Content that came in this very task must be inside before the focus looks for it.
    scope.update();
    begin();
  }

  function begin(): void {
    scope.attr(element, SEEN, '', 'persist');
    scope.attr(frame.dialog, 'gx-restored', undefined);
    modal = beginModal(scope, {
      element: () => frame.dialog,
      initialFocus: () => tabbables(frame.dialog).find((stop) => !stop.matches('[gx-dismiss]')),
      allow: () => scope.options.allow,
      dismiss(reason) {
        const { closeOnEscape, closeOnBackdrop } = scope.options;
        if (reason === 'native' || reason === 'covered') end();
        else if (reason === 'escape' ? closeOnEscape : closeOnBackdrop) hide(reason);
      },
    });
    scope.update();
    changed(true);
  }

  function end(): void {
    const ended = modal;
    if (!ended) return;
    modal = undefined;
    ended.end();
    scope.update();
    changed(false);
  }

  function hide(reason?: string): void {
    if (modal && allow(false, reason)) end();
  }

  const api = overlayApi({ show, hide, isOpen: () => !!modal });
  const follow = followOpen(scope, api);
  // A dialog that was upgraded before is a snapshot, and was open only in passing.
  const sentOpen = frame.dialog.hasAttribute('open') && !element.hasAttribute(SEEN);
  if (!isNativeModal(frame.dialog)) closeDialog(frame.dialog);

  scope.cleanup(() => {
    unwrap(frame.dialog);
    unwrap(element);
  });
  scope.on(element, 'click', ({ target }) => {
    if ((target as Element).closest('.ux-modal__close')?.closest('dialog') === frame.dialog) hide();
  });
  scope.on(element, 'submit', (event) => {
    const form = event.target as HTMLFormElement;
    const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog' || form.closest('dialog') !== frame.dialog) return;
    if (event.defaultPrevented) return;
    if (!('showModal' in frame.dialog)) {
      event.preventDefault();
      hide('submit');
    } else if (!allow(false, 'submit')) event.preventDefault();
  });
  scope.on(
    element,
    'scroll',
    ({ target }) => target === frame.body && (scrollTop = frame.body.scrollTop),
    { capture: true },
  );

  scope.render((records) => {
    const old = frame;
    // A morph strips the host's attributes as well; a swap of its content does not.
    const wasMorphed =
      modal &&
      !old.dialog.isConnected &&
      records.some(
        ({ target, attributeName }) => target === element && attributeName === ORIGINALS,
      );
    const { dialog, body } = (frame = frameOf(element));

    applyLook(scope, name, { open: !!modal });
    scope.attr(element, 'hidden', null);
    scope.attr(dialog, 'gx-dialog', name);
    scope.attr(dialog, 'gx-dialog-size', scope.options.size);
    if (!('showModal' in dialog)) {
      scope.attr(dialog, 'role', 'dialog', 'fill');
      scope.attr(dialog, 'aria-modal', true);
    }
    for (const token of classes('body').split(' ')) scope.token(body, token, true);
    renderHeader(scope, dialog, classes);
    nameDialog(scope, dialog, say('dialog'), element);
    decorate?.(dialog);
    follow(scope.options.open || sentOpen);

    if (modal) {
      modal.render();
      if (wasMorphed) body.scrollTop = scrollTop;
      // Long text must be within reach of the keyboard.
      scope.attr(
        body,
        'tabindex',
        body.scrollHeight > body.clientHeight + 1 ? 0 : undefined,
        'fill',
      );
    } else if ('showModal' in dialog && dialog.hasAttribute('open') && isNativeModal(dialog))
      begin();
    else closeDialog(dialog);
  });
  return api;
}
