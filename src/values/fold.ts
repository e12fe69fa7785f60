/** Letters whose accent is part of the character, so that decomposing does not take it off. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/** Without case, accents or soft hyphens. Marks that spell a different letter, as in Hindi, are kept. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u0652\p{Cf}]/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
