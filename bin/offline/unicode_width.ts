// Stands in for @std/cli's unicodeWidth, where JSR is out of reach.

/** Controls, marks that combine, and the vowels and finals of a Hangul syllable. */
const ZERO = /(?!\xad)[\p{Cc}\p{Cf}\p{Me}\p{Mn}\u1160-\u11ff]/u;
/** Emoji, and the blocks of East Asian letters, signs and full-width forms. */
const WIDE = new RegExp(
  "(?!\\p{Regional_Indicator})[\\p{Emoji_Presentation}\u1100-\u115f\u2329\u232a\u2e80-\u303e" +
    "\u3041-\u3247\u3250-\u4dbf\u4e00-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19" +
    "\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2fb}\u{1f200}-\u{1f265}" +
    "\u{20000}-\u{3fffd}]",
  "u",
);

/** How many columns of a terminal a text takes. */
export function unicodeWidth(text: string): number {
  return [...text].reduce((width, one) => width + (ZERO.test(one) ? 0 : WIDE.test(one) ? 2 : 1), 0);
}
