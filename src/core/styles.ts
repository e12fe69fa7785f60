import { shared } from './shared.ts';

const sheets = shared('sheets', () => new Map<string, CSSStyleSheet | HTMLStyleElement>());

/** What was found in place a moment ago, so that a thousand elements look once. */
const checked = new Set<string>();

/** Makes sure that the page has this CSS, even if its head or its adopted sheets were replaced. */
export function useStyles(css: string): void {
  if (checked.has(css)) return;
  checked.add(css);
  queueMicrotask(() => checked.delete(css));
  let sheet = sheets.get(css);
  const adopted = document.adoptedStyleSheets as CSSStyleSheet[] | undefined;
  if (adopted) {
    // A strict Content Security Policy allows constructed sheets, and blocks <style>.
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(css);
    if (!adopted.includes(sheet as CSSStyleSheet)) {
      document.adoptedStyleSheets = [...adopted, sheet as CSSStyleSheet];
    }
  } else {
    sheet ??= Object.assign(document.createElement('style'), {
      textContent: css,
      nonce: document.querySelector<HTMLElement>('[nonce]')?.nonce ?? '',
    });
    if (!(sheet as Element).isConnected) document.head.append(sheet as Element);
  }
  sheets.set(css, sheet);
}
