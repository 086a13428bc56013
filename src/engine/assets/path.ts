/** The parts of `source://folder/file.ext#Label`. */
export interface AssetPath {
  readonly source: string;
  readonly file: string;
  readonly label: string;
}

export function splitPath(path: string): AssetPath {
  const [, source = "", file, label = ""] = /^(?:([\w-]+):\/\/)?([^#]*)(?:#(.*))?$/s.exec(path)!;
  return { source, file, label };
}

export function joinPath({ source, file, label }: AssetPath): string {
  return (source && `${source}://`) + file + (label && `#${label}`);
}

export function withoutLabel(path: string): string {
  return path.split("#", 1)[0];
}

/**
 * Normalises a path. One that `referrer` names stays in the referrer's source, and is relative to
 * its folder if it starts with `./` or `../`. A `..` that leaves the source is kept, and refused
 * later.
 */
export function resolvePath(path: string, referrer = ""): string {
  const { source, file, label } = splitPath(path.trim().replaceAll("\\", "/"));
  const from = splitPath(referrer);
  const steps = !source && /^\.\.?\//.test(file) ? from.file.split("/").slice(0, -1) : [];
  for (const step of file.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return joinPath({ source: source || from.source, file: steps.join("/"), label });
}
