"""Plane geometry. A point is a complex number with y pointing up, and every curve is a polyline."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from operator import sub

Points = tuple[complex, ...]

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
TINY = 1e-9


def unit(vector: complex) -> complex:
    length = abs(vector)
    return vector / length if length > TINY * TINY else RIGHT


def dot(first: complex, second: complex) -> float:
    return first.real * second.real + first.imag * second.imag


def heading(angle: float) -> complex:
    return cmath.rect(1, angle)


def facing(normal: complex, wanted: complex) -> complex:
    """Return the normal or its opposite, whichever agrees with the wanted direction."""
    return normal if dot(normal, wanted) >= 0 else -normal


def upper_normal(along: complex) -> complex:
    """Return the normal on which lettering goes: above a line, or to the left of a vertical one."""
    return facing(unit(along) * UP, UP - 0.01)


def bounds(points: Sequence[complex]) -> tuple[complex, complex]:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def rectangle(first: complex, second: complex) -> Points:
    return first, complex(second.real, first.imag), second, complex(first.real, second.imag)


def arc(centre: complex, radius: float, start: float, sweep: float) -> Points:
    steps = max(2, math.ceil(abs(sweep) / math.radians(7.5)))
    return tuple(centre + cmath.rect(radius, start + sweep * step / steps) for step in range(steps + 1))


def circle(centre: complex, radius: float) -> Points:
    return arc(centre, radius, 0, math.tau)[:-1]


def arc_around(start: complex, end: complex, centre: complex) -> Points:
    """Return the points of an arc round a centre, the shorter way."""
    sweep = cmath.phase(unit(end - centre) / unit(start - centre))
    return (*arc(centre, abs(start - centre), cmath.phase(start - centre), sweep)[:-1], end)


def arc_through(start: complex, middle: complex, end: complex) -> Points:
    ratio = (middle - start) / (end - start) if abs(end - start) > TINY else 0j
    if abs(ratio.imag) < 1e-4:
        return start, end
    centre = start + (end - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    sweep = cmath.phase((end - centre) / (start - centre)) % math.tau
    sweep -= math.tau if ratio.imag > 0 else 0
    return (*arc(centre, abs(start - centre), cmath.phase(start - centre), sweep)[:-1], end)


def bezier(start: complex, control: complex, end: complex, steps: int = 20) -> Points:
    """Trace a parabola whose tangents at the ends meet at the control point."""
    shares = (step / steps for step in range(steps + 1))
    return tuple((1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end for t in shares)


def parabola_through(start: complex, middle: complex, end: complex) -> Points:
    """Trace a parabola with a vertical axis through three points."""
    span = (end - start).real
    share = (middle - start).real / span if abs(span) > TINY else 0
    if not 0.01 < share < 0.99:
        return start, end
    control = (middle - (1 - share) ** 2 * start - share**2 * end) / (2 * share * (1 - share))
    return bezier(start, control, end)


def distances(path: Sequence[complex]) -> list[float]:
    return list(accumulate(map(abs, map(sub, path[1:], path)), initial=0.0))


def walk(path: Sequence[complex], marks: Sequence[float]) -> Iterator[tuple[complex, complex]]:
    """Yield the point and the direction at each of these ascending distances along the path."""
    ends, index = distances(path), 1
    for mark in marks:
        while index < len(path) - 1 and (ends[index] < mark or ends[index] == ends[index - 1]):
            index += 1
        along = unit(path[index] - path[index - 1])
        yield path[index - 1] + along * (mark - ends[index - 1]), along


def station(path: Sequence[complex], share: float) -> tuple[complex, complex]:
    """Return the point and the direction at this share of the path's length."""
    return next(walk(path, [share * distances(path)[-1]]))


def nearest(path: Sequence[complex], point: complex) -> float:
    """Return how far along the path it comes closest to the point."""
    found = []
    for (start, end), before in zip(pairwise(path), distances(path), strict=False):
        along = unit(end - start)
        reach = min(max(dot(point - start, along), 0), abs(end - start))
        found.append((abs(start + along * reach - point), before + reach))
    return min(found)[1]


def stretch(path: Sequence[complex], start: float, end: float) -> Points:
    """Return the piece between two distances, which may lie a little beyond the ends."""
    (first, _), (last, _) = walk(path, [start, max(start, end)])
    inner = (point for point, far in zip(path, distances(path), strict=True) if start + TINY < far < end - TINY)
    return first, *inner, last


def rounded(path: Sequence[complex], widths: Sequence[float], bend: float) -> tuple[Points, tuple[float, ...]]:
    """Turn the path's corners into bends of `bend` widths' radius, and give the width at each new point."""
    points, sizes = [path[0]], [widths[0]]
    for before, corner, after, width in zip(path, path[1:], path[2:], widths[1:], strict=False):
        inward, outward = unit(corner - before), unit(after - corner)
        turn, room = cmath.phase(outward / inward), min(abs(corner - before), abs(after - corner)) / 2
        curve: Points = (corner,)
        if 0.2 < abs(turn) < 3 and room > TINY:
            cut = min(bend * width * math.tan(abs(turn) / 2), room)
            centre = corner - inward * cut + inward * UP * cut / math.tan(turn / 2)
            curve = arc_around(corner - inward * cut, corner + outward * cut, centre)
        points += curve
        sizes += [width] * len(curve)
    return (*points, path[-1]), (*sizes, widths[-1])


def normals(path: Sequence[complex]) -> Points:
    """Return the left normal at each point, lengthened at a corner so that offset lines stay parallel."""
    steps = [unit(end - start) if abs(end - start) > TINY else None for start, end in pairwise(path)]
    known = next((step for step in steps if step is not None), RIGHT)
    filled = [known := known if step is None else step for step in steps]
    pairs = pairwise([filled[0], *filled, filled[-1]])
    return tuple(UP * (before + after) / max(1 + dot(before, after), 0.3) for before, after in pairs)


def banks(path: Sequence[complex], widths: Sequence[float]) -> tuple[Points, Points]:
    """Return the left and right edges of a band along the path."""
    offsets = [normal * width / 2 for normal, width in zip(normals(path), widths, strict=True)]
    pairs = list(zip(path, offsets, strict=True))
    return tuple(point + offset for point, offset in pairs), tuple(point - offset for point, offset in pairs)


def edges(outline: Sequence[complex]) -> Iterator[tuple[complex, complex]]:
    return pairwise([*outline, outline[0]])


def area(outline: Sequence[complex]) -> float:
    """Return the outline's area, which is positive when it runs anticlockwise."""
    return sum((start.conjugate() * end).imag for start, end in edges(outline)) / 2


def chords(outline: Sequence[complex], along: complex, spacing: float) -> list[Points]:
    """Return parallel lines that fill the outline."""
    turned = [point / along for point in outline]
    low, high = bounds(turned)
    sides = [(a.real, a.imag, b.real, b.imag) for a, b in edges(turned)]
    lines: list[Points] = []
    for row in range(math.floor(low.imag / spacing), math.ceil(high.imag / spacing)):
        y = (row + 0.5) * spacing
        xs = sorted([ax + (bx - ax) * (y - ay) / (by - ay) for ax, ay, bx, by in sides if (ay <= y) != (by <= y)])
        lines += [(complex(x0, y) * along, complex(x1, y) * along) for x0, x1 in zip(xs[::2], xs[1::2], strict=True)]
    return lines


def on_left(path: Sequence[complex], side: complex) -> bool:
    """Tell whether that side of the page is left of the path's first stretch that has such a side."""
    leanings = (dot(unit(end - start) * UP, side) for start, end in pairwise(path) if abs(end - start) > TINY)
    return next((lean > 0 for lean in leanings if abs(lean) > 0.05), True)


def smooth_runs(path: Sequence[complex]) -> list[list[complex]]:
    """Cut the path at its corners."""
    runs = [[path[0], path[1]]]
    for before, corner, after in zip(path, path[1:], path[2:], strict=False):
        if dot(unit(corner - before), unit(after - corner)) < 0.96:
            runs.append([corner])
        runs[-1].append(after)
    return runs


def misses(start: complex, end: complex, low: complex, high: complex) -> bool:
    """Tell whether both points lie beyond the same side of a box."""
    return (
        (start.real < low.real and end.real < low.real)
        or (start.real > high.real and end.real > high.real)
        or (start.imag < low.imag and end.imag < low.imag)
        or (start.imag > high.imag and end.imag > high.imag)
    )


def crossing(start: complex, end: complex, low: complex, high: complex) -> tuple[complex, complex] | None:
    """Return the piece of a straight line that lies inside a box."""
    if misses(start, end, low, high):
        return None
    first, last, step = 0.0, 1.0, end - start
    for begin, run, least, most in (
        (start.real, step.real, low.real, high.real),
        (start.imag, step.imag, low.imag, high.imag),
    ):
        if run:
            enters, leaves = sorted(((least - begin) / run, (most - begin) / run))
            first, last = max(first, enters), min(last, leaves)
        elif not least <= begin <= most:
            return None
    return (start + step * first, start + step * last) if first < last else None
