import type { Fault } from "../../assets/mod.ts";
import { BUILT_IN_SHADERS } from "./built_in_shaders.ts";

/** The GLSL of every pass and material, by file name. */
export class Shaders {
  readonly #sources = new Map(Object.entries(BUILT_IN_SHADERS));
  /** @internal Set by the renderer: recompiles what uses a file, all of it or none. */
  recompile: (file: string) => Fault[] = () => [];

  /** Swaps a file's source in the running app. If it has faults, the last good one stays. */
  replace(file: string, source: string): Fault[] {
    const previous = this.#sources.get(file);
    this.#sources.set(file, source);
    const faults = this.recompile(file);
    if (faults.length > 0 && previous !== undefined) this.#sources.set(file, previous);
    return faults;
  }

  /** @internal Adds a file, unless a newer source for it has come in already. */
  register(file: string, source: string): void {
    if (!this.#sources.has(file)) this.#sources.set(file, source);
  }

  /** @internal */
  sourceOf(file: string): string | undefined {
    return this.#sources.get(file);
  }
}
