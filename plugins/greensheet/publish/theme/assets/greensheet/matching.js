// What a query finds, best first.

import { isChinese, phrase, Splitter } from "./words.js";

const MOST_WORDS = 20;
const SHORTEST_PREFIX = 3; // letters

export class Finder {
  // Each field has a `weight`, gives an item's `text`, and may give its `synonyms`: groups of words
  // that mean one thing. `characters` is the table of traditional characters.
  constructor(items, fields, characters) {
    this.splitter = new Splitter(characters);
    this.positions = new Map(items.map((item, position) => [item, position]));
    this.texts = fields.flatMap((field) => distinctTexts(items, field, this.splitter));
  }

  // Finds those of `among` that have every word. If none has, it finds the nearest, and `leftOut`
  // holds the words that they lack. Equals keep their order.
  find(query, among) {
    if (!query.trim()) return { found: among, leftOut: [] };
    const { words, scores } = this.scored(query);
    const hits = among.map((item) => {
      const position = this.positions.get(item);
      const hit = { item, count: 0, has: 0, score: scores[position] };
      words.forEach(({ weights }, at) => {
        if (!weights[position]) return;
        hit.count += 1;
        hit.has |= 1 << at;
      });
      return hit;
    }).filter(({ count }) => count).sort((a, b) => b.count - a.count || b.score - a.score);
    const has = hits[0]?.has;
    return {
      found: hits.filter((hit) => hit.has === has).map(({ item }) => item),
      leftOut: has ? words.filter((_, at) => !(has & (1 << at))).map(({ word }) => word) : [],
    };
  }

  // A rare word counts for more, and so do words that stand together as they do in the query.
  scored(query) {
    if (this.last?.query === query) return this.last;
    const occurs = (wanted) => this.texts.some(({ lines }) => lines.includes(wanted));
    const words = this.splitter.words(query, occurs).slice(0, MOST_WORDS).map((word, at, all) => {
      if (isChinese(word)) return { word, weights: this.chineseWeights(word) };
      // A word's start finds it. A letter or two do so only while they are being typed.
      const [whole, letters] = [phrase(word), word.match(/\p{L}*$/u)[0]];
      const isTyping = at === all.length - 1 && letters === word && !occurs(whole);
      return { word, weights: this.weights(whole, letters.length >= SHORTEST_PREFIX || isTyping) };
    });
    const scores = this.weights(phrase(this.splitter.plain(query)));
    for (const { weights } of words) {
      const rarity = Math.log(1 + weights.length / (weights.filter(Boolean).length || 1));
      weights.forEach((weight, position) => { scores[position] += weight * rarity; });
    }
    this.last = { query, words, scores };
    return this.last;
  }

  // Each item's weight for a phrase: that of its best text, and 0 if none has it.
  weights(whole, orPrefix = false) {
    const weights = new Float32Array(this.positions.size);
    const [wanted, line] = [orPrefix ? whole.trimEnd() : whole, `\n${whole}\n`];
    for (const { lines, weight, positions } of this.texts) {
      if (!lines.includes(wanted)) continue;
      const own = weight * (lines.includes(line) ? 1.5 : lines.includes(whole) ? 1 : 0.5);
      for (const position of positions) weights[position] = Math.max(weights[position], own);
    }
    return weights;
  }

  // An item must have each character beside one of its neighbours, so 水性涂料 finds 水性内墙涂料.
  chineseWeights(word) {
    const characters = [...word];
    if (characters.length < 3) return this.weights(phrase(word));
    const pairs = characters.slice(1).map((second, at) => this.weights(phrase(characters[at] + second)));
    return pairs[0].map((first, position) => first && Math.min(
      ...characters.map((_, at) => Math.max(pairs[at - 1]?.[position] ?? 0, pairs[at]?.[position] ?? 0))));
  }
}

// Thousands of items share their texts, so each is split and searched once.
function distinctTexts(items, { weight, text, synonyms = () => undefined }, splitter) {
  const byGroups = grouped(items.keys(), (position) => synonyms(items[position]));
  return [...byGroups].flatMap(([groups = [], sharing]) => {
    const added = groups.map((group) => splitter.lines(group.join("\n")));
    const triggers = added.map((lines) => lines.split("\n").filter((line) => line.trim()));
    return [...grouped(sharing, (position) => text(items[position]))].map(([own, positions]) => {
      const lines = splitter.lines(own);
      const gained = added.filter((_, at) => triggers[at].some((trigger) => lines.includes(trigger)));
      return { weight, positions, lines: [lines, ...gained].join("") };
    });
  });
}

function grouped(values, keyOf) {
  const groups = new Map();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(value);
  }
  return groups;
}
