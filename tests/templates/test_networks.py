"""Water networks, checked by walking their heads from node to node."""

from math import copysign, pi, sqrt

from pytest import approx
from scipy.optimize import brentq

from tests.templates.support import problems, solved, variants


def flow(fall, resistance):
    return copysign(sqrt(abs(fall) / resistance), fall)


def test_draw_offs():
    # 7.55·500·0.04² + 34.2·400·0.02² + 287·200·0.01² = 6.04 + 5.472 + 5.74 m.
    pipes = {"pipe": "cast-iron", "d1": 0.2, "d2": 0.15, "d3": 0.1, "l1": 500, "l2": 400, "l3": 200}
    main = solved("supply-draw-offs", demand="nodes", q_B=0.02, q_C=0.01, q_D=0.01, H_D=10, **pipes)
    assert approx(27.252) == main.H
    for v in variants("supply-draw-offs"):
        # The exact loss of an even outflow is the integral of the flow's square, which 0.55 approximates.
        spread, through = getattr(v, "Q_w", 0), v.q_C + v.q_D
        exact = v.A2 * v.l2 * (through**2 + through * spread + spread**2 / 3)
        assert v.h2 == approx(exact, rel=0.04 if spread else 1e-9)
        assert v.H - v.A1 * v.l1 * (v.q_B + through + spread) ** 2 - v.h2 - v.A3 * v.l3 * v.q_D**2 == approx(v.H_D)


def test_branched_network():
    drawn = variants("supply-branched-network")
    for v in drawn:
        at_b = v.z_A + v.H_t - v.A1 * v.l1 * (v.q_B + v.q_C + v.q_D) ** 2
        free = {"end-c": at_b - v.A2 * v.l2 * v.q_C**2 - v.z_C, "end-d": at_b - v.A3 * v.l3 * v.q_D**2 - v.z_D}
        assert sorted(free.values()) == approx([v.H_f, v.H_max])
        assert v.critical == min(free, key=free.get)
    assert 0.25 < sum(v.critical == "end-c" for v in drawn) / len(drawn) < 0.75


def test_ring_network():
    drawn = variants("supply-ring-network")
    for v in drawn:
        at_b, at_d = -v.A1 * v.l1 * v.Q1**2, -v.A3 * v.l3 * v.Q3**2
        across = flow(at_b - at_d, v.A5 * v.l5) if v.rings == "two" else 0
        from_b, from_d = flow(at_b + v.h_loss, v.A2 * v.l2), flow(at_d + v.h_loss, v.A4 * v.l4)
        assert (v.Q1 - across - from_b, v.Q3 + across - from_d, from_b + from_d) == approx((v.q_B, v.q_D, v.q_C))
        assert (from_b, from_d) == approx((v.Q2, v.Q4))
    assert {v.rings for v in drawn} == {"one", "two"}


def test_three_reservoirs():
    # The published case: levels of 135, 120 and 112 m give 131.6 m and 2.114, 0.565 and 1.549 m³/s.
    case = solved("pipeline-three-reservoirs", z1=135, z2=120, z3=112, S1=0.7594, S2=36.33, S3=8.168)
    assert approx((131.6, 2.114, 0.565, 1.549), rel=1e-3) == (case.H_J, case.Q1, case.Q2, case.Q3)
    drawn = variants("pipeline-three-reservoirs")
    for v in drawn:
        pipes = [(v.z1, v.l1, v.d1, v.lam1), (v.z2, v.l2, v.d2, v.lam2), (v.z3, v.l3, v.d3, v.lam3)]

        def outflows(head, pipes=pipes):
            return [pi * d**2 / 4 * flow(head - z, lam * length / (2 * 9.81 * d)) for z, length, d, lam in pipes]

        head = brentq(lambda head: sum(outflows(head)), v.z3, v.z1)
        assert head == approx(v.H_J)
        assert outflows(head) == approx([-v.Q1, v.Q2 if v.middle == "fills" else -v.Q2, v.Q3])
    assert 0.25 < sum(v.middle == "fills" for v in drawn) / len(drawn) < 0.75


def test_a_long_pipe_between_two_heads():
    for problem in problems("supply-long-pipe", "ends"):
        v = problem.values
        assert v["H_v"] == approx(v["H_s"] - (1 + v["m"]) * v["A"] * v["l"] * v["Q"] ** 2)
        assert v["H_v"] >= v["H_e"]
