import type { ConfirmOptions, Services, ToastOptions } from '../../core/contracts/services.ts';
import { loadOnce } from '../../core/loading.ts';
import { methodsOf } from './trigger.ts';

export interface ToastHandle {
  /** Takes the toast away. */
  dismiss(): void;
}

const toaster = (): Promise<typeof import('./toaster.ts')> => import('./toaster.ts');
const confirmer = (): Promise<typeof import('./confirm.ts')> => import('./confirm.ts');

export function toast(message: string, options?: ToastOptions): ToastHandle {
  // A failure to load has been reported.
  const shown = loadOnce(toaster, 'ux').then(
    ({ showToast }) => showToast(message, options ?? {}),
    () => undefined,
  );
  return { dismiss: () => void shown.then((dismiss) => dismiss?.()) };
}

/** When its code cannot be loaded, the browser's own dialog asks instead. */
export const confirm = (message: string, options?: ConfirmOptions): Promise<boolean> =>
  loadOnce(confirmer, 'ux').then(
    ({ ask }) => ask(message, options ?? {}),
    () => window.confirm(message),
  );

export const service: Services['ux'] = {
  toast,
  confirm,
  async setOpen(overlay, open) {
    const method = open ? 'show' : 'hide';
    // It may have arrived in this very task, and not have been seen yet.
    if (!methodsOf(overlay, method) || !window.genx.getConfig(overlay))
      await window.genx.rescan(overlay);
    methodsOf(overlay, method)?.[method]!();
  },
};
