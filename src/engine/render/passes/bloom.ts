import type { Device } from "../gpu/device.ts";
import type { Program } from "../gpu/programs.ts";
import { Target } from "../gpu/target.ts";

/** G-buffer pixels to a pixel of each target in the chain. */
const DIVISORS = [4, 8, 16, 32];

/** Produces the glow around light above 1: blurred down a chain of small targets, summed back up. */
export class BloomPass {
  readonly #chain: readonly Target[];
  readonly #extract: Program;
  readonly #blur: Program;
  readonly #offset = new Float32Array(2);

  constructor(readonly device: Device) {
    this.#chain = DIVISORS.map(() => new Target(device.gl, [device.lightFormat]));
    this.#extract = device.programs.get("screen.vert", ["bloom_extract.frag"]);
    this.#blur = device.programs.get("screen.vert", ["bloom_blur.frag"]);
  }

  draw(gbuffer: Target): void {
    const { device } = this, last = DIVISORS.length - 1;
    device.blend("replace");
    this.#bind(0, gbuffer);
    device.uniforms.texel = this.#texels(1, gbuffer);
    this.#smoothSurfaces(true);
    device.drawScreen(this.#extract);
    this.#smoothSurfaces(false);
    for (let level = 1; level <= last; level++) this.#spread(level - 1, level, gbuffer);
    device.blend("add");
    for (let level = last; level > 0; level--) this.#spread(level, level - 1, gbuffer);
    device.uniforms.bloom = this.#chain[0].textures[0];
  }

  #smoothSurfaces(on: boolean): void {
    this.device.units.smooth("albedo", on);
    this.device.units.smooth("relief", on);
  }

  #spread(from: number, to: number, gbuffer: Target): void {
    const { device } = this, source = this.#chain[from];
    this.#bind(to, gbuffer);
    device.uniforms.source = source.textures[0];
    device.uniforms.spread = this.#texels(to > from ? 1 : 0.7, source);
    device.drawScreen(this.#blur);
  }

  #bind(level: number, { width, height }: Target): void {
    this.#chain[level].bind(width / DIVISORS[level], height / DIVISORS[level]);
  }

  #texels(count: number, { width, height }: Target): Float32Array {
    this.#offset[0] = count / width;
    this.#offset[1] = count / height;
    return this.#offset;
  }
}
