/** Pairs of characters that would be read as one token, or open a comment, with no space between. */
const RUN_TOGETHER = /^([\w.]{2}|([-+&|^<>])\2|[-+*/%&|^<>=!]=|\/[/*])$/;

/** Drops comments, needless spaces and zeros. Preprocessor directives keep their lines and spacing. */
export function stripGlsl(source: string): string {
  const text = source
    .replace(/\\\r?\n/g, "")
    .replace(/\/\/.*|\/\*[^]*?\*\//g, " ")
    .split(/^\s*(#.*)/m)
    .map((part) => part.trim().replace(/\s+/g, " "))
    .filter(Boolean)
    .map((part) => part.startsWith("#") ? part : tighten(part))
    .join("\n");
  return `${text}\n`;
}

function tighten(code: string): string {
  return code
    .replace(/ /g, (space, at) => RUN_TOGETHER.test(code[at - 1] + code[at + 1]) ? space : "")
    .replace(/\b(\d+\.)0\b/g, "$1")
    .replace(/\b0(?=\.\d)/g, "");
}
