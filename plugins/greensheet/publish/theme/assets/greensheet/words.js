// Splits texts and queries alike into tokens: a word, a number or one Chinese character.
// A phrase is tokens with a space on each side of each, so `includes` finds only whole ones.
// No pattern looks behind, since Safari before 16.4 would refuse the whole script.

const CREDIT_CODE = String.raw`\b[\da-z]{2}\d{6}[\da-z]{10}\b`; // one token, or a grade would be found in it
const TOKEN = new RegExp(String.raw`${CREDIT_CODE}|\d+(?:\.\d+)*|\p{sc=Han}|[^\P{L}\p{sc=Han}]+`, "gu");
const RUN = /\p{sc=Han}+|[^\s\p{sc=Han},;、。]+/gu;
const BETWEEN_PUNCTUATION = /(?:\d\.(?=\d)|[\p{L}\d])+/gu;
const SHORT = /^(?:\p{L}|\d\d?)$/u;
const STOP_WORDS = /^(?:and|for|from|in|of|the|with)$/i;
const STOP_CHARACTERS = /[的用和与及]/;

export class Splitter {
  constructor({ traditional, simplified }) {
    this.simplified = new Map([...traditional].map((character, at) => [character, simplified[at]]));
  }

  // Full-width forms, accents and traditional characters become their plain forms.
  plain(text) {
    return text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/\p{sc=Han}/gu, (each) => this.simplified.get(each) ?? each);
  }

  // Each line of a text as a phrase, between line breaks. No match runs from one line to the next.
  lines(text) {
    return `\n${this.plain(text).split("\n").map(phrase).join("\n")}\n`;
  }

  // The words of a query. `occurs` tells whether any text has a phrase.
  words(query, occurs) {
    const runs = this.plain(query).match(RUN) ?? [];
    const words = runs.flatMap((run) => (isChinese(run) ? chineseWords(run, occurs) : latinWords(run)));
    const telling = words.filter((word) => !STOP_WORDS.test(word));
    return [...new Set(telling.length ? telling : words.length ? words : runs.filter(isChinese))];
  }
}

export function phrase(text) {
  return ` ${(text.toLowerCase().match(TOKEN) ?? []).map(stem).join(" ")} `;
}

export function isChinese(text) {
  return /^\p{sc=Han}/u.test(text);
}

// A plural becomes its singular, and 2.50 becomes 2.5.
function stem(token) {
  if (token.includes(".")) return token.replace(/^(\d+\.\d*?)0+$/, "$1").replace(/\.$/, "");
  if (token.length < 4 || !token.endsWith("s")) return token;
  return token.replace(/knives$/, "knife").replace(/valves$/, "valve").replace(/lves$/, "lf")
    .replace(/(..)ies$/, "$1y").replace(/(ss|x|ch|sh)es$|([^isu\d])s$/, "$1$2");
}

// "304/2B" and "SUS304" are two words each. A letter or a small number means nothing alone, so
// "PF-2" and "304L" stay one.
function latinWords(run) {
  return apart(run.match(BETWEEN_PUNCTUATION) ?? [], "-").flatMap((word) =>
    (word.includes("-") ? [word] : apart(word.match(new RegExp(TOKEN, "giu")) ?? [], "")));
}

function apart(parts, joint) {
  const words = [];
  parts.filter(Boolean).forEach((part, at, all) => {
    if (at && (SHORT.test(part) || SHORT.test(all[at - 1]))) words.push(words.pop() + joint + part);
    else words.push(part);
  });
  return words;
}

// Chinese has no spaces. A word ends between two characters that no text has side by side, and
// characters that this leaves alone make one word together.
function chineseWords(run, occurs) {
  return run.split(STOP_CHARACTERS).flatMap((part) => {
    const marked = [...part].map((character, at, all) => (at && occurs(phrase(all[at - 1] + character)) ? "" : " ") + character);
    const joined = marked.join("").replace(/(?: \S(?= |$))+/gu, (alone) => ` ${alone.replaceAll(" ", "")}`);
    return joined.split(" ").filter(Boolean);
  });
}
