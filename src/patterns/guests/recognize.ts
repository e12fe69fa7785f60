import { childrenOf } from '../../core/built-in.ts';
import { isShown } from '../dom.ts';

/** What well-known libraries append to the body. */
export const KNOWN_POPUPS = [
  '.flatpickr-calendar',
  '.select2-container',
  // TinyMCE, CKEditor 5 and 4, Summernote, Froala
  '.tox-tinymce-aux,.tox-silver-sink',
  '.ck-body-wrapper,.cke_panel,.cke_dialog_container,.cke_dialog_background_cover',
  '.note-modal,.note-modal-backdrop,.note-popover,.fr-popup,.fr-modal,.fr-overlay',
  // jQuery UI and its timepicker
  '.ui-datepicker,.ui-autocomplete,.ui-selectmenu-menu,.ui-tooltip,.ui-timepicker-wrapper',
  // Date and colour pickers
  '.datepicker-dropdown,.daterangepicker,.pika-single,.air-datepicker-global-container,.litepicker',
  '.xdsoft_datetimepicker,.tempus-dominus-widget,.bootstrap-datetimepicker-widget',
  '.pcr-app,.clr-picker,.sp-container',
  // Tom Select, Selectize, Choices, Slim Select, bootstrap-select, Tagify, Google Places
  '.ts-dropdown,.selectize-dropdown,.choices__list--dropdown,.ss-content,.bs-container',
  '.tagify__dropdown,.pac-container',
  // Tippy, SweetAlert2, Bootstrap
  '[data-tippy-root],.swal2-container,.popover[role=tooltip],.tooltip[role=tooltip]',
].join();

const POPUP_ROLE =
  '[role=listbox],[role=menu],[role=dialog],[role=alertdialog],[role=tooltip],[aria-modal=true]';

/** The most pixels between a control and a popup that belongs to it. */
const NEAR = 24;

/** The first thing on screen in an element, which may itself be a wrapper of no size. */
export function surfaceIn(element: Element): Element | undefined {
  const { width, height, top, right, bottom, left } = element.getBoundingClientRect();
  if (width > 1 && height > 1) {
    const isOnScreen = right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
    return isOnScreen && isShown(element) ? element : undefined;
  }
  if (getComputedStyle(element).display === 'none') return undefined;
  for (const child of childrenOf(element)) {
    const surface = surfaceIn(child);
    if (surface) return surface;
  }
  return undefined;
}

/** Whether it hangs from the control: right above or below it, or right beside it. */
function adjoins(surface: Element, control: Element): boolean {
  const [a, b] = [surface.getBoundingClientRect(), control.getBoundingClientRect()];
  const gaps = [a.top - b.bottom, b.top - a.bottom, a.left - b.right, b.left - a.right];
  return Math.abs(Math.max(...gaps)) <= NEAR;
}

/** Whether what an unknown library has just shown, in answer to a use of `control`, is a popup. */
export function isPopupFor(control: Element, guest: Element, surface: Element): boolean {
  const floats = [guest, surface].some((box) =>
    ['absolute', 'fixed'].includes(getComputedStyle(box).position),
  );
  if (!floats) return false;
  const hasRole = [guest, ...guest.querySelectorAll(POPUP_ROLE)].some(
    (part) => part.matches(POPUP_ROLE) && isShown(part),
  );
  return hasRole || adjoins(surface, control);
}
