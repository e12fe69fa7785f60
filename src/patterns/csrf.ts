const SAFE_METHOD = /^(get|head|options|trace|query)$/i;

export function isSameOrigin(url: string): boolean {
  try {
    return new URL(url, document.baseURI).origin === origin;
  } catch {
    return false;
  }
}

function cookie(name: string): string | undefined {
  try {
    const value = RegExp(`(?:^|; )${name}=([^;]+)`).exec(document.cookie)?.[1];
    return value && decodeURIComponent(value);
  } catch {
    // A sandboxed frame has no cookies, and a broken escape is no token.
    return undefined;
  }
}

/**
 * The CSRF headers for a request, read now because tokens rotate.
 * There are none for a safe method or another origin.
 */
export function csrfHeaders(method: string, url: string): Record<string, string> {
  const headers: Record<string, string> = {};
  if (SAFE_METHOD.test(method) || !isSameOrigin(url)) return headers;

  const meta = document.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content;
  const tokens = {
    'X-CSRF-TOKEN': meta,
    // Laravel's cookie is encrypted, and so has a header of its own.
    'X-XSRF-TOKEN': cookie('XSRF-TOKEN'),
    // Django reads only this spelling, wherever the token came from.
    'X-CSRFToken': cookie('csrftoken') ?? meta,
  };
  for (const [name, token] of Object.entries(tokens)) {
    // Anything else would make the request throw.
    if (token && /^[ -~]+$/.test(token)) headers[name] = token;
  }
  return headers;
}
