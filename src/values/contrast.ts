/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly number[];

const WEIGHTS = [0.2126, 0.7152, 0.0722];

/** Relative luminance as WCAG defines it. */
function luminance(color: Rgb): number {
  return WEIGHTS.reduce((sum, weight, index) => {
    const channel = color[index]! / 255;
    const linear = channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
    return sum + weight * linear;
  }, 0);
}

/**
 * The text colour with more contrast. Only pure black and white reach 4.5:1 on every background:
 * a softer dark fails on mid-greys.
 */
export function readableOn(background: Rgb): '#000' | '#fff' {
  const level = luminance(background) + 0.05;
  return level / 0.05 > 1.05 / level ? '#000' : '#fff';
}
