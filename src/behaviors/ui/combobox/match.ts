import { fold } from '../../../values/fold.ts';

/** How well a label answers a search, best first. The first three are the whole label. */
const Rank = { literal: 0, anyCase: 1, folded: 2, start: 3, wordStart: 4, inside: 5 };

export interface Match {
  option: HTMLOptionElement;
  /** The search is its whole label. */
  isWhole: boolean;
}

const tidy = (text: string): string => text.trim().replace(/\s+/g, ' ');

const ENDS_IN_WORD = /[\p{L}\p{N}\p{M}]$/u;

function startsWord(label: string, word: string): boolean {
  for (let at = label.indexOf(word); at >= 0; at = label.indexOf(word, at + 1)) {
    if (!ENDS_IN_WORD.test(label.slice(0, at))) return true;
  }
  return false;
}

/** The options that have every word of the query, best first, and otherwise in their own order. */
export function search(options: HTMLOptionElement[], query: string): Match[] {
  const typed = tidy(query);
  const folded = fold(typed);
  if (!folded) return options.map((option) => ({ option, isWhole: false }));
  const words = folded.split(' ');

  function rankOf(label: string): number | undefined {
    const plain = fold(label);
    if (!words.every((word) => plain.includes(word))) return undefined;
    if (label === typed) return Rank.literal;
    // Someone who types the accent of "Peña" does not mean "Pena".
    if (label.toLowerCase() === typed.toLowerCase()) return Rank.anyCase;
    if (plain === folded) return Rank.folded;
    if (plain.startsWith(folded)) return Rank.start;
    return words.every((word) => startsWord(plain, word)) ? Rank.wordStart : Rank.inside;
  }

  return options
    .flatMap((option) => {
      const rank = rankOf(tidy(option.label));
      return rank === undefined ? [] : { option, rank, isWhole: rank <= Rank.folded };
    })
    .sort((a, b) => a.rank - b.rank);
}
