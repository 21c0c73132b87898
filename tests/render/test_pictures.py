from problemgen.figures import draw_figure, has_solution_parts
from problemgen.render.pictures import figure_of
from problemgen.variants.view import View
from tests.render.test_paper import tickets


def test_a_shared_figure_is_the_one_that_each_variant_would_draw_for_itself():
    for ticket in tickets("uk", 6).tickets:
        for problem in (task.problem for task in ticket.tasks):
            parts = problem.blueprint.figure
            assert figure_of(problem, "uk", solved=False) == draw_figure(parts, View(problem, "uk", False))
            worked = draw_figure(parts, View(problem, "uk", True)) if has_solution_parts(parts) else None
            assert figure_of(problem, "uk", solved=True) == worked
