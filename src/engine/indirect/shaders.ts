import cascadeGlsl from "../../../shaders/cascade.glsl" with { type: "text" };
import cascadeVert from "../../../shaders/cascade.vert" with { type: "text" };
import cascadeBandsGlsl from "../../../shaders/cascade_bands.glsl" with { type: "text" };
import cascadeConesFrag from "../../../shaders/cascade_cones.frag" with { type: "text" };
import cascadeRaysFrag from "../../../shaders/cascade_rays.frag" with { type: "text" };
import gridGlsl from "../../../shaders/grid.glsl" with { type: "text" };
import gridGatherFrag from "../../../shaders/grid_gather.frag" with { type: "text" };
import gridLightFrag from "../../../shaders/grid_light.frag" with { type: "text" };
import gridLightVert from "../../../shaders/grid_light.vert" with { type: "text" };
import gridSourcesFrag from "../../../shaders/grid_sources.frag" with { type: "text" };
import gridStoreFrag from "../../../shaders/grid_store.frag" with { type: "text" };
import gridSurfacesFrag from "../../../shaders/grid_surfaces.frag" with { type: "text" };

export const GRID_SHADERS: Readonly<Record<string, string>> = {
  "cascade.glsl": cascadeGlsl,
  "cascade.vert": cascadeVert,
  "cascade_bands.glsl": cascadeBandsGlsl,
  "cascade_cones.frag": cascadeConesFrag,
  "cascade_rays.frag": cascadeRaysFrag,
  "grid.glsl": gridGlsl,
  "grid_gather.frag": gridGatherFrag,
  "grid_light.frag": gridLightFrag,
  "grid_light.vert": gridLightVert,
  "grid_sources.frag": gridSourcesFrag,
  "grid_store.frag": gridStoreFrag,
  "grid_surfaces.frag": gridSurfacesFrag,
};
