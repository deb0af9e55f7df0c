// Seeded texts with repeats planted in them, and references that are quick enough for their length.
import { seededRandom } from "../../src/text/random.js";

const drawn = (random, n, alphabet) =>
  Array.from({ length: n }, () => alphabet[random(alphabet.length)]).join("");

/** Copies of a word with nested borders, laid at random among the shifts that it allows. */
function chain(random, alphabet, scale) {
  let word = drawn(random, 1 + random(3), alphabet);
  while (word.length < scale && random(5) > 0) {
    word += drawn(random, random(3), alphabet) + word.slice(0, word.length - random(2));
  }
  const overlaps = [...word].map((_, k) => k).filter((k) => word.endsWith(word.slice(0, k)));
  let text = word;
  for (let copies = 1 + random(8); copies > 0; copies--) {
    text += word.slice(overlaps[random(overlaps.length)]);
  }
  return text;
}

/** A repeated unit, in which letters are changed, gained and lost. */
function mutatedRepeat(random, alphabet, scale) {
  const unit = drawn(random, 1 + random(random(2) ? 5 : scale), alphabet);
  const letters = [...unit.repeat(2 + random(Math.ceil((6 * scale) / unit.length)))];
  for (let edits = random(6); edits > 0; edits--) {
    letters.splice(random(letters.length), random(2), ...drawn(random, random(2), alphabet));
  }
  return letters.join("");
}

/** Two words that are built from each other, as in a Sturmian word. */
function substituted(random, alphabet, scale) {
  let [a, b] = [drawn(random, 1 + random(2), alphabet), drawn(random, 1 + random(2), alphabet)];
  while (a.length < scale) [a, b] = random(2) ? [a + b, a] : [a.repeat(1 + random(5)) + b, a];
  return [...drawn(random, 2 + random(6), "ab")].map((c) => (c === "a" ? a : b)).join("");
}

export function planted(count, longest) {
  return Array.from({ length: count }, (_, seed) => {
    const random = seededRandom(seed);
    const alphabet = ["ab", "abc", "ACGT"][random(3)];
    let text = "";
    while (text.length < longest) {
      const repeat = [chain, mutatedRepeat, substituted][random(3)];
      text += drawn(random, random(4), alphabet);
      text += repeat(random, alphabet, 2 + random(longest >> 3)).slice(random(4));
    }
    return text.slice(0, longest);
  });
}

/** For each period, the maximal stretches that have it. One found before has a lesser period. */
export function quadraticRuns(text) {
  const found = new Map();
  for (let period = 1; 2 * period <= text.length; period++) {
    for (let start = 0, end = period; end <= text.length; end++) {
      if (text[end] === text[end - period]) continue;
      const [length, key] = [end - start, `${start} ${end}`];
      if (length >= 2 * period && !found.has(key)) found.set(key, { start, length, period });
      start = end - period + 1;
    }
  }
  return [...found.values()].sort((a, b) => a.start - b.start || a.length - b.length);
}

/** Blocks of a short unit whose lengths drift, so that one anchor has many chains and runs pile up. */
export function staircases(count, longest) {
  return Array.from({ length: count }, (_, seed) => {
    const random = seededRandom(seed);
    const unit = ["a", "ab", "aab"][random(3)];
    const separator = "abc"[random(3)];
    let text = "";
    for (
      let copies = random(16);
      text.length < longest;
      copies = Math.abs(copies + random(4) - 1)
    ) {
      text += unit.repeat(copies) + separator;
    }
    return random(2) ? text : [...text].reverse().join("");
  });
}
