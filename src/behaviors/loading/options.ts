import { colorOption } from '../../patterns/color.ts';
import { MAX_ROWS } from '../../patterns/skeleton.ts';
import { SPINNER_TYPES } from '../../patterns/spinner.ts';
import { parseOption } from '../../core/options.ts';

const ROW_COUNT = { type: 'number', min: 1, max: MAX_ROWS, integer: true } as const;

const parseRows = (value: unknown): number | undefined =>
  parseOption(ROW_COUNT, /^auto$/i.test(value as string) ? null : value) as number | undefined;

export const options = {
  /** How loading is shown. A progress bar always shows; the others only while loading. */
  strategy: { type: ['spinner', 'skeleton', 'progress', 'fade'], default: 'spinner' },
  /** Shows the loading state, whether or not a request is in flight. */
  loading: { type: 'boolean', default: false },
  /** The spinner's shape. */
  spinnerType: { type: SPINNER_TYPES, default: 'circle' },
  /** The spinner's size. */
  spinnerSize: { type: ['small', 'medium', 'large'], default: 'medium' },
  /** The spinner's colour: a CSS colour, or a theme colour such as `primary`. */
  spinnerColor: { ...colorOption },
  /** Rows of the skeleton. Without it, or with `auto`, they follow the content. */
  rows: { type: 'number', parse: parseRows },
  /** Makes the skeleton shimmer. */
  animate: { type: 'boolean', default: true },
  /** How far the progress bar has come. */
  value: { type: 'number' },
  /** The value at which the progress bar is full. */
  max: { type: 'number', default: 100, min: Number.MIN_VALUE },
  /** An indeterminate bar moves without showing a value. */
  progressMode: { type: ['determinate', 'indeterminate'], default: 'determinate' },
  /** Milliseconds that the fade takes. */
  duration: { type: 'number', default: 300, min: 0 },
  /** The text over faded content, and in place of animation. Without it, "Loading...". */
  message: { type: 'string' },
  /** Announces with `aria-live="assertive"`. */
  urgent: { type: 'boolean', default: false },
  /** The least time, in milliseconds, that the state shows once it has begun. */
  minDisplayMs: { type: 'number', default: 300, min: 0 },
  /** Keeps the element's size while it loads, even if its content is taken out. */
  preventCls: { type: 'boolean', default: true },
} as const;
