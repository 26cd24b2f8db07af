"""Strain, stress and forces over the depth of a section."""

from reportgen.engine.figures import StrainState
from reportgen.report.figures import canvas as ink
from reportgen.report.figures.canvas import CAP_MIDDLE, LEADING, Canvas, Pen, spread, text_width, wrap
from reportgen.units.display import format_number, format_value
from reportgen.units.kinds import KINDS
from reportgen.units.registry import System

_TOP, _DEPTH = 13.0, 112.0
_AXIS = Pen(ink.INK, 0.8)
_GUIDE = Pen(ink.GREY, 0.3)
_ARROW = 20.0
_BLOCK = 26.0  # width of the greatest concrete stress


def draw_strain(state: StrainState, units: System, width: float) -> Canvas:
    """Compression is drawn to the right in both diagrams."""
    layers = sorted(state.layers, key=lambda layer: layer.depth)
    names = [wrap(layer.label, width * 0.2) for layer in layers]
    sizes = [len(lines) * LEADING for lines in names]
    depth = max(_DEPTH, sum(sizes) + 20)
    deepest = max([state.height, *(layer.depth for layer in layers)])
    canvas = Canvas(width, _TOP + depth + 17)
    bottom = _TOP + depth

    def level(below_top: float) -> float:
        return _TOP + depth * below_top / deepest

    def strain_at(below_top: float) -> float:
        return state.top_strain * (below_top / state.neutral_axis - 1) if state.neutral_axis else 0.0

    strains = [format_number(layer.strain, 3) for layer in layers]
    names_edge = max((text_width(line) + 4 for lines in names for line in lines), default=0.0)
    start = names_edge + max(map(text_width, strains), default=0.0) + 3
    tension = max(0.0, strain_at(deepest), *(layer.strain for layer in layers))
    scale = max(width * 0.55 - start, 20) / ((tension + max(state.top_strain, 0)) or 1)
    strain_axis, stress_axis = start + tension * scale, width * 0.71

    top_x = strain_axis + state.top_strain * scale
    profile = [(strain_axis, _TOP), (top_x, _TOP), (strain_axis - strain_at(deepest) * scale, bottom)]
    canvas.line([*profile, (strain_axis, bottom)], Pen(ink.INK, 0.7, ink.TINT), closed=True)
    canvas.text(((strain_axis + top_x) / 2, _TOP - 4), format_number(-state.top_strain, 3), "middle")
    concrete_level = _stress_block(canvas, state, units, stress_axis, [level(y) for y, _ in state.concrete_stress])
    for axis, name in ((strain_axis, "Strain"), (stress_axis, "Stress and forces")):
        canvas.line([(axis, _TOP), (axis, bottom)], _AXIS)
        canvas.text((axis if name != "Strain" else (start + top_x) / 2, bottom + 14), name, "middle", colour=ink.GREY)

    middles = spread([level(layer.depth) for layer in layers], sizes, _TOP - 4, bottom + 4)
    for layer, lines, strain, middle in zip(layers, names, strains, middles, strict=True):
        y, x = level(layer.depth), strain_axis - layer.strain * scale
        canvas.paragraph((0, middle), lines)
        canvas.text((start - 3, middle + CAP_MIDDLE), strain, "end")
        canvas.line([(start - 1, middle), (min(x, strain_axis), y), (stress_axis, y)], _GUIDE)
        canvas.line([(strain_axis, y), (x, y)], Pen(ink.BLUE, 1.3))

    forces = [(level(layer.depth), layer.force, ink.BLUE) for layer in layers]
    forces = sorted([*forces, (concrete_level, -abs(state.concrete_force), ink.INK)])
    text_edge = stress_axis + _BLOCK + 3
    middles = spread([y for y, _, _ in forces], [LEADING] * len(forces), _TOP - 2, bottom + 4)
    for (y, force, colour), middle in zip(forces, middles, strict=True):
        tail, tip = (0, _ARROW) if force > 0 else (_ARROW, 0)
        if force:
            canvas.arrow((stress_axis + tail, y), (stress_axis + tip, y), colour)
        canvas.text((text_edge, middle + CAP_MIDDLE), format_value(abs(force), KINDS["force"], units))

    neutral = f"c = {format_value(state.neutral_axis, KINDS['length'], units)}"
    if 0 < state.neutral_axis <= deepest:
        y = level(state.neutral_axis)
        canvas.line([(strain_axis - 6, y), (stress_axis + 4, y)], Pen(ink.RED, 0.6, dash=(4, 2)))
        canvas.text((stress_axis - 3, y + 8.5), neutral, "end")
    else:
        canvas.text((stress_axis - 3, bottom - 3), neutral, "end")
    return canvas


def _stress_block(canvas: Canvas, state: StrainState, units: System, axis: float, levels: list[float]) -> float:
    """Draws the concrete's stress, and returns the level of its resultant."""
    stresses = [stress for _, stress in state.concrete_stress]
    peak = max(stresses, default=0.0)
    if peak <= 0:
        return _TOP
    edge = [(axis + _BLOCK * stress / peak, y) for stress, y in zip(stresses, levels, strict=True)]
    canvas.line([(axis, levels[0]), *edge, (axis, levels[-1])], Pen(ink.INK, 0.6, ink.PALE_BLUE), closed=True)
    canvas.text((axis + _BLOCK / 2, _TOP - 4), format_value(peak, KINDS["concrete_stress"], units), "middle")
    strips = [
        ((stresses[i] + stresses[i + 1]) * (levels[i + 1] - levels[i]), (levels[i] + levels[i + 1]) / 2)
        for i in range(len(levels) - 1)
    ]
    area = sum(size for size, _ in strips)
    return sum(size * y for size, y in strips) / area if area else _TOP
