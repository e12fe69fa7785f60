import { isFromHistory } from '../../patterns/restored.ts';

/**
 * Whether text that was there before the formatter is a person's, and not a script's. The two
 * differ in what `1.200` means. A browser that cannot tell gives the person the benefit.
 */
export function wasEnteredByUser(field: Element): boolean {
  if (document.activeElement === field || isFromHistory()) return true;
  const selector = ':user-valid,:user-invalid,:autofill';
  return !CSS.supports('selector(:user-valid:autofill)') || field.matches(selector);
}

/**
 * Whether the field's `input` event is under way, so that even the first of its listeners gets the
 * right number. Masks and keypads fire their own, at the field that has the focus.
 */
export function isBeingTyped(field: Element): boolean {
  const { type, target, isTrusted } = window.event ?? {};
  return type === 'input' && target === field && (isTrusted || document.activeElement === field);
}
