import type { Frame } from "../extract/frame.ts";
import type { SpriteList } from "../extract/sprite_list.ts";
import { AtlasTextures } from "../gpu/atlas_textures.ts";
import type { Device } from "../gpu/device.ts";
import type { Program } from "../gpu/programs.ts";
import { Target } from "../gpu/target.ts";
import type { Material } from "../scene/material.ts";

const FLAT_RELIEF = [128 / 255, 128 / 255, 0, 1];

const NO_COVER = [0, 0, 0, 0];

/**
 * Produces albedo, normals and emission. While the backdrop and the camera stand still, the buffer
 * is repaired rather than redrawn: only pixels under the last frame's sprites and this one's cost.
 */
export class GBufferPass {
  readonly target: Target;
  readonly #cache: Target;
  readonly #atlas: AtlasTextures;
  readonly #sprites: Program;
  readonly #restore: Program;
  readonly #materials = new Map<Material, Program>();
  #drawnBackdrop = -1;
  #drawnSurface = -1;
  #cached = false;
  #drawnSprites = 0;

  constructor(readonly device: Device) {
    const { gl, programs } = device;
    this.target = new Target(gl, [gl.RGBA8, gl.RGBA8], gl.NEAREST);
    this.#cache = new Target(gl, [gl.RGBA8, gl.RGBA8], gl.NEAREST);
    this.#atlas = new AtlasTextures(gl);
    this.#sprites = programs.get("sprite.vert", ["gbuffer.frag"]);
    this.#restore = programs.get("sprite.vert", ["restore.frag"], "RESTORE");
  }

  /** Forgets the cached backdrop. */
  invalidate(): void {
    this.#drawnBackdrop = this.#drawnSurface = -1;
  }

  draw(frame: Frame): void {
    if (frame.surfaceVersion === this.#drawnSurface) return;
    this.#drawnSurface = frame.surfaceVersion;
    const { gl, uniforms } = this.device, { target } = this, { renderScale } = frame.settings;
    this.#atlas.update(frame.atlas);
    target.bind(gl.drawingBufferWidth * renderScale, gl.drawingBufferHeight * renderScale);
    uniforms.albedoAtlas = this.#atlas.albedo;
    uniforms.surfaceAtlas = this.#atlas.surface;
    uniforms.pixelsPerUnit = frame.viewport.zoom * target.width / frame.viewport.width;

    const still = frame.backdropVersion === this.#drawnBackdrop && frame.backdrop.records.count > 0;
    if (still && this.#cached) this.#rubOutSprites(frame);
    else this.#drawBackdrop(frame);
    // Copying is wasted on a moving camera, so it waits for a second frame of the same backdrop.
    if (still && !this.#cached) this.#cacheBackdrop();
    this.#cached = still;
    this.#drawnBackdrop = frame.backdropVersion;

    this.#drawnSprites = frame.sprites.records.count;
    this.#drawList(frame.sprites);
    uniforms.albedo = target.textures[0];
    uniforms.relief = target.textures[1];
  }

  #drawBackdrop({ camera, backdrop }: Frame): void {
    const { gl } = this.device;
    gl.clearBufferfv(gl.COLOR, 0, [...camera.clearColor, 1]);
    gl.clearBufferfv(gl.COLOR, 1, FLAT_RELIEF);
    this.#drawList(backdrop);
    // From here the relief's alpha is the share of a pixel that solid sprites cover, which lets
    // an overlay lie under them.
    gl.colorMask(false, false, false, true);
    gl.clearBufferfv(gl.COLOR, 1, NO_COVER);
    gl.colorMask(true, true, true, true);
  }

  #cacheBackdrop(): void {
    const { gl, uniforms } = this.device, { width, height } = this.target, cache = this.#cache;
    cache.bind(width, height);
    this.target.bind(width, height);
    cache.textures.forEach((texture, index) => {
      gl.readBuffer(gl.COLOR_ATTACHMENT0 + index);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    });
    [uniforms.cachedAlbedo, uniforms.cachedRelief] = cache.textures;
  }

  #rubOutSprites({ sprites }: Frame): void {
    this.device.blend("replace");
    this.device.usePreviousRecords(sprites.records);
    this.device.drawQuads(this.#restore, 0, this.#drawnSprites);
  }

  #drawList({ records, runs }: SpriteList): void {
    const { device } = this;
    device.useRecords(records);
    runs.forEach(({ start, unlit, custom }, index) => {
      const count = (runs[index + 1]?.start ?? records.count) - start;
      const program = custom?.material ? this.#programOf(custom.material) : this.#sprites;
      // The albedo's alpha is the share of a pixel that takes light.
      device.blend(unlit ? "over, erasing alpha" : "over");
      device.drawQuads(program, start, count, custom?.uniforms);
    });
  }

  #programOf(material: Material): Program {
    const known = this.#materials.get(material);
    if (known) return known;
    // If it does not compile, that is reported once and the sprite is drawn plain from then on.
    this.#materials.set(material, this.#sprites);
    this.device.shaders.register(material.name, material.source);
    const files = ["gbuffer.frag", material.name];
    const program = this.device.programs.get("sprite.vert", files, "MATERIAL");
    this.#materials.set(material, program);
    return program;
  }
}
