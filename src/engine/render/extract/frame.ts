import type { World } from "../../ecs/mod.ts";
import { Camera, Viewport } from "../scene/camera.ts";
import { RenderSettings } from "../settings.ts";
import { Atlas } from "./atlas.ts";
import { LightList } from "./light_list.ts";
import { Records } from "./records.ts";
import { SpriteList } from "./sprite_list.ts";

/** Unlit quads drawn last, at the canvas's full size, by two shader files. */
export interface Overlay {
  readonly vertex: string;
  readonly fragment: string;
  readonly records: Records;
}

/** Everything the passes draw, packed. It is plain CPU data, so it outlives the GL context. */
export class Frame {
  readonly viewport: Viewport;
  readonly settings: RenderSettings;
  readonly lights: LightList;
  readonly atlas: Atlas = new Atlas();
  readonly backdrop: SpriteList = new SpriteList();
  readonly sprites: SpriteList = new SpriteList();
  readonly overlays: Overlay[] = [];
  camera: Camera = new Camera();
  /** Rises when the backdrop would be drawn differently. */
  backdropVersion = 0;
  /** Rises when the G-buffer would be. */
  surfaceVersion = 0;
  /** Rises when the picture would be. */
  version = 0;
  readonly #framing = new Records(1);
  readonly #grading = new Records(1);
  #view = "";
  #atlasUploads = this.atlas.uploads;

  constructor(world: World) {
    this.viewport = world.initResource(Viewport);
    this.settings = world.initResource(RenderSettings);
    this.lights = new LightList(this.viewport);
  }

  begin(): void {
    this.lights.begin();
    for (const overlay of this.overlays) overlay.records.begin();
  }

  end(): void {
    const { atlas, viewport } = this;
    // Each check also closes its own records, so all of them run.
    const shifts = Number(this.#framingChanged()) + Number(this.#atlasUploads !== atlas.uploads);
    const kept = shifts === 0 && this.camera.fixedBackdrop && this.backdrop.keep();
    const backdropChanges = shifts + Number(!kept && this.backdrop.pack(atlas, viewport));
    const surfaceChanges = backdropChanges + Number(this.sprites.pack(atlas, viewport));
    let changes = surfaceChanges + Number(this.lights.end()) + Number(this.#gradingChanged());
    for (const overlay of this.overlays) changes += Number(overlay.records.end());
    this.#atlasUploads = atlas.uploads;
    if (backdropChanges > 0) this.backdropVersion++;
    if (surfaceChanges > 0) this.surfaceVersion++;
    if (changes > 0) this.version++;
  }

  #framingChanged(): boolean {
    const { left, top, zoom, width, height, pixelRatio } = this.viewport;
    const { clearColor } = this.camera, framing = this.#framing;
    framing.begin();
    framing.put(left, top, zoom, pixelRatio);
    framing.put(width, height, this.settings.renderScale, 0);
    framing.put(clearColor[0], clearColor[1], clearColor[2], 0);
    return framing.end();
  }

  #gradingChanged(): boolean {
    const { lightScale, bloom, brightness, view } = this.settings, grading = this.#grading;
    const { ambient, shadowMap } = this.lights, viewChanged = view !== this.#view;
    this.#view = view;
    grading.begin();
    grading.put(lightScale, Number(bloom), brightness * this.camera.exposure, this.camera.haze);
    grading.put(ambient[0], ambient[1], ambient[2], shadowMap.version % 2 ** 24);
    return grading.end() || viewChanged;
  }
}
