"""Bakes a Blender scene's materials to textures and exports it as glTF for Ghostlight.

    blender --background prop.blend --python export_model.py -- assets/models/prop.glb

The .blend file is never saved, so nothing in it changes.
"""

import argparse
import math
import sys
from pathlib import Path

import bpy
from mathutils import Matrix

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent))
from bake_materials import bake_materials, select_only

SOLID_TYPES = {"MESH", "CURVE", "SURFACE", "META", "FONT"}


def export_model(path, *, embed=False, bake=True, size=256, occlusion=0.7, tilt=0.0):
    path = Path(path).resolve()
    if path.suffix.lower() not in (".glb", ".gltf"):
        raise ValueError(f'"{path.name}" should end in .glb or .gltf')
    objects = realise_objects()
    if bake:
        bake_materials(objects, size, occlusion)
    lean_back(objects, tilt)
    select_only(objects)
    path.parent.mkdir(parents=True, exist_ok=True)
    text_form = "GLTF_EMBEDDED" if embed else "GLTF_SEPARATE"
    bpy.ops.export_scene.gltf(
        filepath=str(path),
        export_format="GLB" if path.suffix.lower() == ".glb" else text_form,
        export_image_format="JPEG" if bake else "AUTO",
        use_selection=True,
        export_yup=True,
        export_normals=True,
        export_texcoords=True,
        export_draco_mesh_compression_enable=False,
        export_animations=False,
        export_skins=False,
        export_morph=False,
        export_cameras=False,
        export_lights=False,
    )


def realise_objects():
    """Turns all that would be rendered into plain meshes, with modifiers applied."""
    if bpy.context.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")
    shown = [each for each in bpy.context.visible_objects if not each.hide_render]
    if shown:
        select_only(shown)
        bpy.ops.object.duplicates_make_real()
    solids = [
        each
        for each in bpy.context.visible_objects
        if each.type in SOLID_TYPES and not each.hide_render
    ]
    if not solids:
        raise ValueError("the scene has no visible mesh to export")
    select_only(solids)
    bpy.ops.object.make_single_user(object=True, obdata=True)
    bpy.ops.object.convert(target="MESH")
    bpy.ops.object.parent_clear(type="CLEAR_KEEP_TRANSFORM")
    return [each for each in bpy.context.selected_objects if each.data.polygons]


def lean_back(objects, degrees):
    """The game looks straight down, so a model shows its front only by leaning away."""
    lean = Matrix.Rotation(-math.radians(degrees), 4, "X")
    for each in objects:
        each.matrix_world = lean @ each.matrix_world


def main():
    parser = argparse.ArgumentParser(prog="export_model.py", description=__doc__.split("\n")[0])
    parser.add_argument("path", help="the file to write: .glb, or .gltf with a .bin beside it")
    parser.add_argument("--embed", action="store_true", help="write a .gltf as one file")
    parser.add_argument("--no-bake", dest="bake", action="store_false", help="keep the materials")
    parser.add_argument("--size", type=int, default=256, help="baked texture's side (256)")
    parser.add_argument("--occlusion", type=float, default=0.7, help="darken crevices, 0-1 (0.7)")
    parser.add_argument("--tilt", type=float, default=0, help="degrees to lean back (0)")
    options = parser.parse_args(sys.argv[sys.argv.index("--") + 1 :] if "--" in sys.argv else [])
    try:
        export_model(**vars(options))
    except (ValueError, RuntimeError, TypeError) as error:
        # Blender would print a traceback and still exit with 0.
        sys.exit(f"export_model.py: {error}")


if __name__ == "__main__":
    main()
