"""Models the game's props and exports them to assets/models with export_model.py.

    blender --background --python src/tools/blender/make_props.py
"""

import math
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent))
from export_model import export_model
from shapes import box, lathe, material, new_scene

MODELS = Path(__file__).resolve().parents[3] / "assets" / "models"
TILT_DEGREES = 38


def kegs():
    oak = material("6b4424", "b07c46", grain=(14, 14, 0.6))
    lid = material("8a5f33", "c99a5e", grain=(1, 14, 1))
    iron, mark = material("39424f", "76859b"), material("a8281e", "d9482f")
    profile = [
        (0.37, 0, oak), (0.43, 0.16, iron), (0.47, 0.28, oak), (0.48, 0.42, mark),
        (0.48, 0.6, oak), (0.47, 0.74, iron), (0.43, 0.86, oak), (0.38, 1.02, oak),
        (0.32, 1.02, oak), (0.31, 0.94, lid), (0.28, 0.94, lid), (0.07, 0.94, iron),
        (0, 0.98, iron),
    ]
    for x, y, scale in ((-0.5, 0.2, 1.05), (0.5, 0.32, 1.0), (0.1, -0.58, 0.95)):
        lathe(profile, sides=12, at=(x, y, 0), turn=(0, 0, x * 90), scale=scale)


def crystals():
    rock = material("2c2440", "574a78")
    violet = material("5a2fb0", "a377f2", grain=(3, 3, 0.7), glow=0.15)
    teal = material("17858c", "5fe3d6", grain=(3, 3, 0.7), glow=0.15)
    tips = {
        violet: material("b592ff", "e0ccff", glow=0.5),
        teal: material("7af0e2", "ccfff6", glow=0.5),
    }
    lathe([(1.0, 0, rock), (0.88, 0.2, rock), (0.5, 0.36, rock), (0, 0.4, rock)], 9, smooth=False)
    shards = (
        (violet, 1.0, 0.0, 0.15, 4, 0), (teal, 0.72, -0.35, 0.05, 24, -100),
        (violet, 0.7, 0.38, 0.1, 26, 100), (teal, 0.52, 0.3, -0.35, 32, 50),
        (violet, 0.46, -0.36, -0.38, 36, -55), (teal, 0.3, -0.02, -0.62, 22, -10),
    )
    for paint, scale, x, y, lean, heading in shards:
        profile = [(0.25, 0, paint), (0.36, 1.7, tips[paint]), (0, 2.3, tips[paint])]
        lathe(profile, 6, smooth=False, at=(x, y, 0.15), turn=(lean, 0, heading), scale=scale)


def die():
    ivory, ruby = material("dcd0b4", "f6eeda", grain=(2, 2, 2)), material("a01226", "d42a3c")
    side = 1.5
    cube = box((side,) * 3, ivory, bevel=0.2, at=(0, 0, side / 2), turn=(0, 0, 28))
    cube.modifiers.new("Flat faces", "WEIGHTED_NORMAL")
    cube.data.use_auto_smooth = True
    pip = [(0.16, 0, ruby), (0.12, 0.03, ruby), (0, 0.04, ruby)]
    far, step = side / 2, 0.36
    for a, b in ((-1, -1), (1, 1), (0, 0), (-1, 1), (1, -1)):
        lathe(pip, 10, at=(a * step, b * step, far), parent=cube)
    for a in (-1, 0, 1):
        lathe(pip, 10, at=(a * step, -far, a * step), turn=(90, 0, 0), parent=cube)
    for a, b in ((-1, -1), (1, 1), (-1, 1), (1, -1)):
        lathe(pip, 10, at=(-far, a * step, b * step), turn=(0, -90, 0), parent=cube)


def urn():
    glaze, gold = material("1c5f66", "48a8a0", grain=(2, 2, 5)), material("a87f2c", "edc765")
    cream, dark = material("2a4f8f", "eadfc2", grain=(7, 7, 7)), material("0d0a14", "16202a")
    profile = [
        (0.55, 0, gold), (0.5, 0.14, gold), (0.34, 0.24, glaze), (0.62, 0.6, glaze),
        (0.82, 0.98, gold), (0.86, 1.08, cream), (0.84, 1.3, cream), (0.74, 1.48, gold),
        (0.66, 1.57, glaze), (0.38, 1.74, glaze), (0.3, 1.95, glaze), (0.4, 2.14, gold),
        (0.48, 2.22, gold), (0.33, 2.25, dark), (0, 1.8, dark),
    ]
    lathe(profile, sides=20)
    turns = [i * math.tau / 5 for i in range(6)]
    ring = [(0.27 + 0.06 * math.cos(turn), 0.06 * math.sin(turn), gold) for turn in turns]
    for x in (-0.67, 0.67):
        lathe(ring, sides=12, at=(x, 0, 1.72), turn=(90, 0, 0))


for model in (kegs, crystals, die, urn):
    new_scene()
    model()
    export_model(MODELS / f"{model.__name__}.glb", tilt=TILT_DEGREES)
