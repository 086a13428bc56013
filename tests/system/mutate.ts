type Random = (below: number) => number;

const ODD_VALUES = [
  ...["null", "true", "[]", "{}", "[[]]", "[0]", "[0, 0]", `""`, `" "`, `"#"`, `"constructor"`],
  ...["0", "1", "2", "-1", "0.5", "30", "65", "120", "1e-300", "1e9", "1e308", "4294967296"],
  ...[`"../.."`, `"a://b"`, `"\\u0000"`, `"\\ud800"`, `"%"`, `{ "toString": 1 }`],
];
const TOKEN = /"(?:[^"\\\n]|\\.)*"|-?\d[\d.e+-]*|true|false|\[[^[\]]*\]|\{[^{}]*\}/g;
const SCALAR = /"(?:[^"\\\n]|\\.)*"(\s*:)?|-?\d[\d.e+-]*|true|false/g;

/** Park and Miller's generator, so that a failure comes back with its seed. */
export function seeded(seed: number): Random {
  let state = seed * 7919 + 1;
  return (below) => (state = state * 48271 % 2147483647) % below;
}

/** Damages a file a little. Latin-1 keeps every byte, so the text in a binary file changes too. */
export function mutate(file: Uint8Array, random: Random, keepLength: boolean): Uint8Array {
  let text = Array.from(file, (byte) => String.fromCharCode(byte)).join("");
  for (let edits = 1 + random(2); edits > 0 && text.length > 0; edits--) {
    const [at, length, insert] = pickEdit(text, random);
    const fitted = keepLength ? insert.slice(0, length).padEnd(length) : insert;
    text = text.slice(0, at) + fitted + text.slice(at + length);
  }
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** Most edits keep the syntax whole, so that they reach the schema and the code behind it. */
function pickEdit(text: string, random: Random): [at: number, length: number, insert: string] {
  const pick = <T>(items: readonly T[]) => items[random(items.length)];
  const values = [...text.matchAll(SCALAR)].filter(([, isKey]) => !isKey);
  const tokens = [...text.matchAll(TOKEN)];
  const at = random(text.length);
  const kind = values.length === 0 ? random(4) : random(14);
  if (kind === 0) return [at, 1, String.fromCharCode(random(256))];
  if (kind === 1) return [at, random(40), ""];
  if (kind === 2) return [at, 0, text.substr(random(text.length), random(60))];
  if (kind === 3) return [at, text.length - at, ""];
  const target = pick(kind < 7 ? tokens : values);
  return [target.index, target[0].length, kind % 3 === 0 ? pick(values)[0] : pick(ODD_VALUES)];
}
