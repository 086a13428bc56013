"""The few solids and materials that the props are built from. One metre is one tile."""

import math

import bmesh
import bpy

from bake_materials import emission_input, find_node


def new_scene():
    bpy.ops.wm.read_factory_settings(use_empty=True)


def linear(hex_colour):
    channels = (byte / 255 for byte in bytes.fromhex(hex_colour))
    return (*(c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels), 1)


def material(dark, light, grain=(4, 4, 4), glow=0.0):
    """Noise between two colours, stretched by `grain`."""
    result = bpy.data.materials.new(light)
    result.use_nodes = True
    nodes, link = result.node_tree.nodes, result.node_tree.links.new
    kinds = ("TexCoord", "Mapping", "TexNoise", "ValToRGB")
    place, stretch, noise, ramp = (nodes.new(f"ShaderNode{kind}") for kind in kinds)
    stretch.inputs["Scale"].default_value = grain
    noise.inputs["Scale"].default_value = 1
    for stop, position, colour in zip(ramp.color_ramp.elements, (0.35, 0.65), (dark, light)):
        stop.position, stop.color = position, linear(colour)
    shader = find_node(result, "BSDF_PRINCIPLED")
    link(place.outputs["Object"], stretch.inputs["Vector"])
    link(stretch.outputs[0], noise.inputs["Vector"])
    link(noise.outputs["Fac"], ramp.inputs["Fac"])
    link(ramp.outputs["Color"], shader.inputs["Base Color"])
    if glow:
        link(ramp.outputs["Color"], emission_input(shader))
        shader.inputs["Emission Strength"].default_value = glow
    return result


def lathe(profile, sides=16, smooth=True, **placement):
    """Spins (radius, height, material) points about Z. A material holds up to the next point."""
    shape, materials = bmesh.new(), list(dict.fromkeys(paint for _, _, paint in profile))
    turns = [side * math.tau / sides for side in range(sides)]
    rings = [
        [shape.verts.new((radius * math.cos(turn), radius * math.sin(turn), z)) for turn in turns]
        for radius, z, _ in profile
    ]
    for lower, upper, (_, _, paint) in zip(rings, rings[1:], profile):
        for side in range(sides):
            face = shape.faces.new((lower[side - 1], lower[side], upper[side], upper[side - 1]))
            face.material_index, face.smooth = materials.index(paint), smooth
    bmesh.ops.remove_doubles(shape, verts=shape.verts, dist=1e-4)
    return place(shape, materials, **placement)


def box(size, paint, bevel=0.0, **placement):
    shape = bmesh.new()
    bmesh.ops.create_cube(shape, size=1)
    bmesh.ops.scale(shape, vec=size, verts=shape.verts)
    if bevel:
        bmesh.ops.bevel(
            shape, geom=shape.edges, offset=bevel, segments=3, profile=0.5, affect="EDGES"
        )
        for face in shape.faces:
            face.smooth = True
    return place(shape, [paint], **placement)


def place(shape, materials, at=(0, 0, 0), turn=(0, 0, 0), scale=1.0, parent=None):
    mesh = bpy.data.meshes.new("Part")
    shape.to_mesh(mesh)
    for paint in materials:
        mesh.materials.append(paint)
    part = bpy.data.objects.new("Part", mesh)
    part.location, part.scale, part.parent = at, (scale,) * 3, parent
    part.rotation_euler = [math.radians(degrees) for degrees in turn]
    bpy.context.collection.objects.link(part)
    return part
