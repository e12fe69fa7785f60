import { readableOn, type Rgb } from '../values/contrast.ts';

const NAMED = /^(primary|secondary|success|danger|warning|info|neutral|dark|light)$/;
/** Keywords and functions that stand for another value, which need not be a colour. */
const INDIRECT = /\b(var|env|attr|if|inherit|initial|unset|revert|currentcolor|light-dark)\b|--/;

/** A theme colour's name or a literal CSS colour. Anything else is refused. */
function parseColor(value: unknown): string | null | undefined {
  if (typeof value !== 'string') return undefined;
  const color = value.trim().toLowerCase();
  if (!color) return null;
  if (NAMED.test(color)) return color;
  const isLiteral = /^[#\w\s(),.%/+-]+$/.test(color) && !INDIRECT.test(color);
  return isLiteral && CSS.supports('color', color) ? color : undefined;
}

/** Spread it into an option: `{ ...colorOption }`. */
export const colorOption = {
  type: 'string',
  parse: parseColor as (value: unknown) => string | undefined,
} as const;

/** The CSS value of a parsed colour. */
export const cssColor = (color: string | undefined): string | undefined =>
  color && NAMED.test(color) ? `var(--gx-${color})` : color;

let canvas: CanvasRenderingContext2D | undefined;

/** What a colour, which may be translucent or in any colour space, looks like over a backdrop. */
function flatten(color: string, backdrop: string): Rgb {
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  for (const layer of [backdrop, color]) {
    canvas.fillStyle = layer;
    canvas.fillRect(0, 0, 1, 1);
  }
  // Privacy settings scramble pixels, so they are read only when there is no hex form.
  const hex = /^#(..)(..)(..)$/.exec(canvas.fillStyle as string);
  return (
    hex?.slice(1).map((pair) => parseInt(pair, 16)) ?? [...canvas.getImageData(0, 0, 1, 1).data]
  );
}

/** The CSS text colour that meets WCAG AA on a parsed colour. */
export function textOn(color: string | undefined): string | undefined {
  if (!color) return undefined;
  if (NAMED.test(color)) return `var(--gx-on-${color})`;
  const onLight = readableOn(flatten(color, '#fff'));
  const onDark = readableOn(flatten(color, '#1b2230'));
  const either = `light-dark(${onLight},${onDark})`;
  return onLight !== onDark && CSS.supports('color', either) ? either : onLight;
}
