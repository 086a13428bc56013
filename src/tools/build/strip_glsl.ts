/** Drops comments and needless spaces. Preprocessor directives keep their own lines and spacing. */
export function stripGlsl(source: string): string {
  const lines = source
    .replace(/\\\r?\n/g, "")
    .replace(/\/\/.*|\/\*[^]*?\*\//g, " ")
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter(Boolean);
  // Spaces beside + and - stay, or `a - -b` would become a decrement.
  const tighten = (code: string): string => code.replace(/ ?([{}()[\];,=*/<>?:]) ?/g, "$1");
  const text = lines.map((line) => line.startsWith("#") ? line : tighten(line)).join("\n");
  return `${text}\n`;
}
