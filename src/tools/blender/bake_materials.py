"""Replaces any materials, procedural ones too, with one that has a colour and a glow texture."""

import math

import bpy
import numpy

BAKE_UV_NAME = "Baked"
OCCLUSION_SAMPLES = 64
OCCLUSION_METRES = 0.4
MARGIN_PIXELS = 4


def select_only(objects):
    bpy.ops.object.select_all(action="DESELECT")
    for each in objects:
        each.select_set(True)
    bpy.context.view_layer.objects.active = objects[0]


def bake_materials(objects, size, occlusion):
    materials = materials_of(objects)
    select_only(objects)
    unwrap_together(objects, size)
    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.cycles.use_denoising = False
    scene.world = scene.world or bpy.data.worlds.new("World")
    scene.world.light_settings.distance = OCCLUSION_METRES

    glow = bake(materials, "glow", "EMIT", size, samples=4)
    shade = bake(materials, "shade", "AO", size, OCCLUSION_SAMPLES)
    # Cycles' own colour pass is black on metal, so base colour is baked as if it were emission.
    for material in materials:
        emit_base_colour(material)
    colour = bake(materials, "colour", "EMIT", size, samples=4)

    pixels = pixels_of(colour)
    pixels[:, :3] *= 1 - occlusion * (1 - pixels_of(shade)[:, :3])
    colour.pixels = pixels.ravel()
    baked = baked_material(colour, glow if pixels_of(glow)[:, :3].any() else None)
    for each in objects:
        keep_only_baked(each.data, baked)


def materials_of(objects):
    plain = bpy.data.materials.new("Plain")
    for each in objects:
        if not each.material_slots:
            each.data.materials.append(plain)
        for slot in each.material_slots:
            material = slot.material or plain
            slot.link = "DATA"
            slot.material = material
    materials = {slot.material for each in objects for slot in each.material_slots}
    for material in materials:
        if not material.use_nodes:
            colour = tuple(material.diffuse_color)
            material.use_nodes = True
            find_node(material, "BSDF_PRINCIPLED").inputs["Base Color"].default_value = colour
    return materials


def unwrap_together(objects, size):
    """The new map is the bake's target. The old ones still place the materials' own textures."""
    for each in objects:
        each.data.uv_layers.active = each.data.uv_layers.new(name=BAKE_UV_NAME)
    bpy.ops.object.mode_set(mode="EDIT")
    bpy.ops.mesh.reveal()
    bpy.ops.mesh.select_all(action="SELECT")
    bpy.ops.uv.smart_project(angle_limit=math.radians(66), island_margin=MARGIN_PIXELS / size)
    bpy.ops.object.mode_set(mode="OBJECT")


def bake(materials, name, kind, size, samples):
    image = bpy.data.images.new(name, size, size)
    for material in materials:
        nodes = material.node_tree.nodes
        nodes.active = nodes.new("ShaderNodeTexImage")
        nodes.active.image = image
    bpy.context.scene.cycles.samples = samples
    # Objects bake in turn, so a wider margin would paint over its neighbours' islands.
    bpy.ops.object.bake(type=kind, margin=MARGIN_PIXELS // 2, use_clear=False)
    return image


def emit_base_colour(material):
    tree = material.node_tree
    shader = find_node(material, "BSDF_PRINCIPLED", "BSDF_DIFFUSE", "EMISSION")
    colour = shader.inputs.get("Base Color") or shader.inputs["Color"]
    emission = tree.nodes.new("ShaderNodeEmission")
    emission.inputs["Color"].default_value = colour.default_value
    if colour.is_linked:
        tree.links.new(colour.links[0].from_socket, emission.inputs["Color"])
    tree.links.new(emission.outputs[0], find_node(material, "OUTPUT_MATERIAL").inputs["Surface"])


def baked_material(colour, glow):
    material = bpy.data.materials.new("Baked")
    material.use_nodes = True
    shader = find_node(material, "BSDF_PRINCIPLED")
    shader.inputs["Emission Strength"].default_value = 1 if glow else 0
    for socket, image in ((shader.inputs["Base Color"], colour), (emission_input(shader), glow)):
        if image:
            texture = material.node_tree.nodes.new("ShaderNodeTexImage")
            texture.image = image
            material.node_tree.links.new(texture.outputs["Color"], socket)
    return material


def emission_input(shader):
    """Blender 4 renamed it."""
    return shader.inputs.get("Emission Color") or shader.inputs["Emission"]


def keep_only_baked(mesh, material):
    mesh.materials.clear()
    mesh.materials.append(material)
    for name in [layer.name for layer in mesh.uv_layers if layer.name != BAKE_UV_NAME]:
        mesh.uv_layers.remove(mesh.uv_layers[name])
    # Vertex colours are in the texture now, and glTF would multiply them in a second time.
    while mesh.color_attributes:
        mesh.color_attributes.remove(mesh.color_attributes[0])


def find_node(material, *kinds):
    for kind in kinds:
        for node in material.node_tree.nodes:
            if node.type == kind:
                return node
    raise ValueError(f'material "{material.name}" needs a Principled BSDF and a Material Output')


def pixels_of(image):
    return numpy.array(image.pixels, dtype=numpy.float32).reshape(-1, 4)
