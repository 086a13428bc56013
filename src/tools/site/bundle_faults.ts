import type { BuildFailure } from "esbuild";
import { AssetError, type Fault } from "../../engine/assets/fault.ts";
import { decode, encode } from "./files.ts";

function isBuildFailure(error: unknown): error is BuildFailure {
  return error instanceof Error && "errors" in error && Array.isArray(error.errors);
}

/** The faults that stopped a build. An error that is no fault in a source file is thrown on. */
export function bundleFaults(error: unknown): Fault[] {
  if (error instanceof AssetError) return [...error.faults];
  if (!isBuildFailure(error)) throw error;
  return error.errors.map(({ text: cause, location }) => {
    if (!location) return { file: "bundle", cause };
    const { file, line, lineText } = location;
    // esbuild counts bytes from 0; editors count characters from 1.
    const column = decode(encode(lineText).subarray(0, location.column)).length + 1;
    return { file, line, column, cause };
  });
}
