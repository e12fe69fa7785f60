export { format, registerFormat } from './values/format/index.ts';
export type { FormatOptions, Formatter } from './values/format/types.ts';
