const MAX_LENGTH = 2000;

const TOKEN =
  /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_$][\p{L}\p{N}_$]*|(["'])(?:\\[^]|(?!\1)[^\\])*\1|[=!]==|[-+*/%<>=!]=|([-+*&|?])\2|\?\.(?!\d)|\S/giu;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export const isName = (token: string): boolean => /^[\p{L}_$]/u.test(token);

/** The value of a number or a string. Undefined for any other token. */
export function literalOf(token: string): string | number | undefined {
  if (/^\.?\d/.test(token)) return +token;
  if (!/^["']./s.test(token)) return undefined;
  return token
    .slice(1, -1)
    .replace(/\\(u[\da-f]{4}|[^])/gi, (_, code: string) =>
      code[1] ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
}

export function tokenize(source: string): string[] {
  if (source.length > MAX_LENGTH) throw Error(`longer than ${MAX_LENGTH} characters`);
  return source.match(TOKEN) ?? [];
}
