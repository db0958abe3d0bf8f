// Names and words are set as in a textbook: letters in mathematical italics, the rest upright.
import upright from "katex/dist/fonts/KaTeX_Main-Regular.woff2";
import italic from "katex/dist/fonts/KaTeX_Math-Italic.woff2";

const LETTERS = "U+41-5A, U+61-7A, U+391-3F5";

/** Fonts cannot be declared inside a shadow root. From bytes, they need no request and no CSP exception. */
export function addFonts(): void {
  document.fonts.add(new FontFace("Nerode Math", upright));
  document.fonts.add(new FontFace("Nerode Math", italic, { unicodeRange: LETTERS }));
}
