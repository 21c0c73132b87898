"""Templates of coupled equations, and their solutions by SciPy."""

from scipy.optimize import fsolve

from problemgen.solver.planner import plan
from problemgen.solver.run import run
from problemgen.template.library import load_template
from tests.toy import write


def made(folder, equations, unknowns, givens, **settings):
    """A template's file. `givens` holds each one's range."""
    lines = ["format: 1", "id: net", "title: Net", "text: A network.", "quantities:"]
    lines += [f"  {name}: {{name: {name}, draw: {drawn}}}" for name, drawn in givens.items()]
    lines += [f"  {name}: {{name: {name}, {settings.get(name, '')}}}" for name in unknowns]
    lines += ["equations:", *(f"  e{i}: {{caption: Law, use: '{text}'}}" for i, text in enumerate(equations))]
    return write(folder, "net.yaml", "\n".join([*lines, f"asks: {{main: {{find: [{', '.join(unknowns)}]}}}}"]))


def planned(path, known):
    loaded = load_template(path)
    steps = plan(loaded.equations, known, loaded.quantities)
    return loaded, steps, run(steps, known, {})


def ladder(folder, rings, *, with_losses=False):
    """Water enters at the top left and leaves at the bottom right: T along the top, B below, R down the rungs."""
    pipes = [f"{side}{i}" for side in "TB" for i in range(1, rings + 1)] + [f"R{i}" for i in range(rings + 1)]
    loss = {pipe: f"K{pipe} * {pipe} * abs({pipe})" for pipe in pipes}
    equations = ["Q = T1 + R0", "R0 = B1", f"T{rings} = R{rings}"]
    for i in range(1, rings):
        equations += [f"T{i} = T{i + 1} + R{i}", f"B{i + 1} = B{i} + R{i}"]
    unknowns = pipes
    if with_losses:
        equations += [f"h{pipe} = {loss[pipe]}" for pipe in pipes]
        loss = {pipe: f"h{pipe}" for pipe in pipes}
        unknowns = [*pipes, *loss.values()]
    equations += [
        f"{loss[f'T{i}']} + {loss[f'R{i}']} - {loss[f'B{i}']} - {loss[f'R{i - 1}']} = 0" for i in range(1, rings + 1)
    ]
    givens = {"Q": "0.3 .. 0.8 step 0.05", **{f"K{pipe}": "100 .. 900 step 50" for pipe in pipes}}
    return made(folder, equations, unknowns, givens, **dict.fromkeys(unknowns, "signed: true")), list(givens)


def top_flows(given, rings):
    """By the heads at the nodes, which the templates do not use."""
    ends = {f"R{i}": (2 * i, 2 * i + 1) for i in range(rings + 1)}
    ends |= {f"{side}{i}": (2 * i - 2 + k, 2 * i + k) for k, side in enumerate("TB") for i in range(1, rings + 1)}

    def residuals(x):
        flows, heads = dict(zip(ends, x, strict=False)), [*x[len(ends) :], 0]
        inflow = [given["Q"], *[0] * (2 * rings + 1)]
        for pipe, (start, end) in ends.items():
            inflow[start] -= flows[pipe]
            inflow[end] += flows[pipe]
        losses = [heads[a] - heads[b] - given[f"K{p}"] * flows[p] * abs(flows[p]) for p, (a, b) in ends.items()]
        return losses + inflow[:-1]

    found = fsolve(residuals, [given["Q"] / 2] * len(ends) + [1] * (2 * rings + 1), xtol=1e-11)
    return {pipe: flow for pipe, flow in zip(ends, found, strict=False) if pipe[0] == "T"}
