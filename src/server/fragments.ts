/** The markers of a template are wrong, or it has no fragment of the name asked for. */
export class FragmentError extends Error {
  override name = 'FragmentError';
}

export interface FragmentOptions {
  /** Adds `hx-swap-oob` to the fragment's first element: `true`, or a value such as `innerHTML`. */
  oob?: boolean | string;
}

/**
 * `<!-- fragment name -->` and `<!-- endfragment -->`. Comments pass through any engine, and text
 * that the engine has escaped can never be mistaken for one.
 */
const MARKER =
  /<!--\s*(?:fragment[\s:]+([^\s<>:][^\s<>]*?)|(?:end|\/)fragment(?:\s+([^\s<>]+?))?)\s*-->/g;

const MAX_DEPTH = 100;

/** By name, the HTML of each fragment. A name within a loop has several. */
function fragmentsIn(html: string): Map<string, string[]> {
  const fragments = new Map<string, string[]>();
  const open: { name: string; start: number }[] = [];
  for (const match of html.matchAll(MARKER)) {
    const [marker, opened, closed] = match;
    if (opened) {
      if (open.length === MAX_DEPTH)
        throw new FragmentError(`Fragments nest over ${MAX_DEPTH} deep`);
      open.push({ name: opened, start: match.index + marker.length });
      continue;
    }
    const { name, start } = open.pop() ?? {};
    if (!name) throw new FragmentError(`${marker} ends no fragment`);
    if (closed && closed !== name) throw new FragmentError(`${marker} ends the fragment "${name}"`);
    // Within a fragment of its own name, it is already part of that one.
    if (open.some((outer) => outer.name === name)) continue;
    if (!fragments.has(name)) fragments.set(name, []);
    fragments.get(name)!.push(html.slice(start, match.index));
  }
  if (open[0]) {
    throw new FragmentError(`The fragment "${open[0].name}" has no <!-- endfragment -->`);
  }
  return fragments;
}

function outOfBand(html: string, name: string, swap: true | string): string {
  const start = /^(?:\s|<!--(?:(?!-->)[^])*-->)*<[a-z][^\s/>]*/i.exec(html)?.[0];
  if (!start) throw new FragmentError(`The fragment "${name}" does not begin with an element`);
  const value = `${swap}`.replace(/&/g, '&amp;').replace(/"/g, '&quot;');
  return `${start} hx-swap-oob="${value}"${html.slice(start.length)}`;
}

/** Cuts one or several named fragments out of a rendered template, in the order of `names`. */
export function renderFragment(
  html: string,
  names: string | readonly string[],
  { oob }: FragmentOptions = {},
): string {
  const fragments = fragmentsIn(html);
  const cut = (name: string): string[] => {
    const pieces = fragments.get(name)?.map((piece) => piece.replace(MARKER, ''));
    if (!pieces) {
      const known = [...fragments.keys()].map((other) => `"${other}"`).join(', ') || 'none';
      throw new FragmentError(`There is no fragment "${name}". The template has ${known}.`);
    }
    return oob ? pieces.map((piece) => outOfBand(piece, name, oob)) : pieces;
  };
  return [names].flat().flatMap(cut).join('');
}
