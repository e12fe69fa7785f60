/** No value is longer, so longer text is refused before any pattern sees it. */
export const MAX_VALUE_LENGTH = 200;

/** Text with ASCII digits, spaces and minus signs, and without invisible marks. */
export const plain = (text: string): string =>
  text
    .replace(/[^ -~]/g, (character) => {
      const code = character.charCodeAt(0);
      // Indic scripts start their digits at 6 in a block of sixteen; the others at 0.
      if (/\p{Nd}/u.test(character))
        return `${(code > 0x900 && code < 0xe00 ? code - 6 : code) & 15}`;
      if (/\p{Cf}/u.test(character)) return '';
      // Full-width forms.
      if (code > 0xff00) return character.normalize('NFKC');
      return ".,%'---"['٫٬٪’−–‑'.indexOf(character)] ?? character;
    })
    .replace(/\s+/g, ' ')
    .trim();
