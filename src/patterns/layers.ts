import type { Scope } from '../core/scope.ts';
import { isComposing } from './dom.ts';
import { guestEvents, layers, topModal, type Layer } from './top-modal.ts';

export type { DismissReason, Layer } from './top-modal.ts';

export type Listening = Pick<Scope, 'on' | 'cleanup'>;

const CAPTURE = { capture: true };
const FOREIGN_DIALOG = '[aria-modal=true],[role=dialog],[role=alertdialog]';

export const layersAbove = (layer: Layer): Layer[] => layers.slice(layers.indexOf(layer) + 1);

/** Runs several clean-ups as one, last first, and on disconnect at the latest. */
export const together = (scope: Listening, ...undos: (() => void)[]): (() => void) =>
  scope.cleanup(() => undos.reverse().forEach((undo) => undo()));

/** Whether a node is in the layer, in one above it, or in a control that toggles it. */
function belongsTo(layer: Layer, node: Element): boolean {
  const controlled = node
    .closest?.('[aria-expanded][aria-controls]')
    ?.getAttribute('aria-controls');
  const owner = controlled ? document.getElementById(controlled) : null;
  const surface = layer.element();
  return (
    (!!owner && (owner === surface || owner === surface?.closest('[gx-ui]:not([gx-popup])'))) ||
    [layer, ...layersAbove(layer)].some(
      (other) => other.element()?.contains(node) || other.anchor?.()?.contains(node),
    )
  );
}

/** A dialog's backdrop reports the dialog as its target, so only the position tells them apart. */
function isOutside(layer: Layer, { target, clientX, clientY }: MouseEvent): boolean {
  if (target !== layer.element()) return !belongsTo(layer, target as Element);
  const { left, right, top, bottom } = (target as Element).getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** A modal goes only when the press both began and ended outside it, with nothing open above. */
function watchBackdrop(scope: Listening, layer: Layer): (() => void)[] {
  let pressed = false;
  const press = (event: MouseEvent): void => {
    pressed =
      !guestEvents.has(event) &&
      !layersAbove(layer).length &&
      topModal() === layer.element() &&
      isOutside(layer, event);
  };
  const release = (event: MouseEvent): void => {
    if (pressed && isOutside(layer, event)) layer.dismiss('outside');
    pressed = false;
  };
  return [
    scope.on(document, 'pointerdown', press, CAPTURE),
    scope.on(document, 'click', release, CAPTURE),
  ];
}

function watchOutside(scope: Listening, layer: Layer): (() => void)[] {
  const leave = ({ target, type }: Event): void => {
    // A press on plain text in the layer gives the focus to the dialog around it.
    if (type === 'focusin' && (target as Node).contains(layer.element() ?? null)) return;
    if (!belongsTo(layer, target as Element)) layer.dismiss('outside');
  };
  return ['pointerdown', 'focusin'].map((type) => scope.on(document, type, leave, CAPTURE));
}

/** The nearest node on an event's way that is another library's dialog around the layer. */
function foreignDialogIn(path: EventTarget[], layer: Layer): EventTarget | undefined {
  const inner = layer.anchor?.() ?? layer.element() ?? null;
  return path.find(
    (node) =>
      node instanceof Element &&
      node.matches(FOREIGN_DIALOG) &&
      node.contains(inner) &&
      !layers.some((other) => other.element() === node),
  );
}

function watchEscape(scope: Listening, layer: Layer): (() => void)[] {
  let stopWaiting: (() => void) | undefined;

  function isForLayer(event: KeyboardEvent): boolean {
    if (event.key !== 'Escape' || isComposing(event) || layersAbove(layer).length) return false;
    return topModal()?.contains(layer.element() ?? null) ?? true;
  }

  function answer(event: KeyboardEvent): void {
    if (event.defaultPrevented || !isForLayer(event)) return;
    // This also keeps the browser from closing a dialog below.
    event.preventDefault();
    if (!event.repeat && !guestEvents.has(event)) layer.dismiss('escape');
  }

  /** Bootstrap closes its modal for any Escape that reaches it, so this one ends just before. */
  function intercept(event: KeyboardEvent): void {
    stopWaiting?.();
    if (!isForLayer(event)) return;
    const path = event.composedPath();
    const dialog = foreignDialogIn(path, layer);
    if (!dialog) return;
    const finish = (arrived: Event): void => {
      if (arrived !== event) return;
      event.stopPropagation();
      answer(event);
    };
    const last = path[path.indexOf(dialog) - 1];
    if (last) stopWaiting = scope.on(last, 'keydown', finish, { once: true });
    else finish(event);
  }

  return [
    scope.on(window, 'keydown', intercept, CAPTURE),
    // On the window, so that a control which uses Escape itself comes first.
    scope.on(window, 'keydown', answer),
  ];
}

/** A popover with a modal written in it stays open below, as its fields are where the user returns. */
function isWayBackFrom(modal: Layer, other: Layer): boolean {
  const surface = other.element();
  return !!surface?.matches('[role=dialog]') && surface.contains(modal.element() ?? null);
}

/**
 * Puts a layer on the page's one stack, where Escape and outside presses reach it in turn.
 * Returns what takes it off, which also happens on disconnect.
 */
export function pushLayer(scope: Listening, layer: Layer): () => void {
  if (layer.modal) {
    for (const other of [...layers].reverse()) {
      if (!other.modal && !isWayBackFrom(layer, other)) other.dismiss('covered');
    }
  }
  layers.push(layer);

  const pop = (): void => {
    const inner = layersAbove(layer).filter((other) =>
      layer.element()?.contains(other.element() ?? null),
    );
    for (const other of inner.reverse()) if (layer.modal || !other.modal) other.dismiss('covered');
    layers.splice(layers.indexOf(layer), 1);
  };
  return together(
    scope,
    pop,
    ...watchEscape(scope, layer),
    ...(layer.modal ? watchBackdrop : watchOutside)(scope, layer),
  );
}
