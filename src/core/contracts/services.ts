import { load, modules } from '../loading.ts';
import type { Behavior } from '../behavior.ts';

export interface ToastOptions {
  /** A variant name. `error` is read as `danger`. */
  type?: string;
  /** Milliseconds on screen; 0 keeps it until it is dismissed. */
  duration?: number;
  title?: string;
  /** A corner or edge of the screen, such as `top-center`. */
  position?: string;
  action?: { label: string; onClick?: () => void; href?: string };
}

export interface ConfirmOptions {
  title?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  variant?: string;
}

/** Messages by field name, bare or as the `errors` of a response body. */
export type ServerErrors = Record<string, unknown>;

/** What a module offers to the others, as the `service` that it registers. */
export interface Services {
  sx: { behavior: Behavior };
  hx: {
    /**
     * Deals with an event that came before the adapter had loaded. Its request waits for this, and
     * is sent with the arguments that it resolves with, if any.
     */
    catchUp(event: CustomEvent): Promise<unknown[] | undefined>;
  };
  ux: {
    toast(message: string, options?: ToastOptions): unknown;
    confirm(message: string, options?: ConfirmOptions): Promise<boolean>;
    /** Opens or closes a modal or drawer, in either form, loading it first if need be. */
    setOpen(overlay: Element, open: boolean): Promise<void>;
  };
  bx: {
    /** Merges a value into the state that the element sees, at a path or at its root. */
    merge(element: Element, value: unknown, path?: string): void;
    /** Treats the form as submitted and shows what is wrong. A promise only when it must wait. */
    validate(form: HTMLFormElement, submitter?: Element | null): boolean | Promise<boolean>;
    /** Puts a server's messages on the fields of any form, with or without `bx-form`. */
    setErrors(form: HTMLFormElement, errors: ServerErrors): Promise<void>;
  };
}

/** The service of a module that is loaded already. */
export const loadedService = <Prefix extends keyof Services>(
  prefix: Prefix,
): Services[Prefix] | undefined => modules.get(prefix)?.service as Services[Prefix] | undefined;

/** Loads the module if need be. A failure has been reported by the time this rejects. */
export const service = <Prefix extends keyof Services>(prefix: Prefix): Promise<Services[Prefix]> =>
  load(prefix).then(() => loadedService(prefix)!);
