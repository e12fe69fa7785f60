/** Whether the press is of this lower-case key. */
export function isKey(
  press: { key: string; code: string; shiftKey: boolean },
  key: string,
): boolean {
  // Option, Shift and other alphabets change the character, and then the key's place counts.
  const isChanged = !/^[ -~]$/.test(press.key) || (press.shiftKey && /^Digit/.test(press.code));
  const place = /^(?:Key|Digit)(.)$/.exec(press.code)?.[1]?.toLowerCase();
  return press.key.toLowerCase() === key || (isChanged && place === key);
}
