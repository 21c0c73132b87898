"""The physics of water hammer, from the compliance of the pipe and from adding up waves."""

from math import pi, sqrt

from pytest import approx

from tests.templates.support import solved, variants


def wave_speed(v):
    """A pascal compresses the liquid by 1/K, and stretches the wall's circumference by d/(2δE), which counts twice."""
    return 1 / sqrt(v.rho * (1 / v.K + 2 * v.d / (2 * v.delta * v.E)))


def peak(v, closing):
    """The greatest rise at the valve: each change of velocity sends a wave, which returns with its sign reversed."""
    speed = wave_speed(v)
    phase = 2 * v.l / speed

    def sent(time):
        return v.rho * speed * v.v * min(max(time / closing, 0), 1)

    def rise(time):
        return sent(time) + 2 * sum(
            (-1) ** trip * sent(time - trip * phase) for trip in range(1, int(time / phase) + 1)
        )

    # The rise is linear between these moments.
    return max(rise(start + trip * phase) for start in (0, closing) for trip in range(int(closing / phase) + 3))


def test_closure():
    # c = 1414.2/√1.25, so the wave returns in 1.5811 s.
    given = {"rho": 1000, "K": 2e9, "E": 200e9, "d": 0.2, "delta": 0.008, "l": 1000, "v": 1.5}
    fast, slow = (solved("hammer-closure", t_close=time, **given) for time in (1, 4))
    assert (fast.hammer, slow.hammer) == ("direct", "indirect")
    assert (fast.c, fast.t_phase, fast.dp, slow.dp) == approx((1264.9, 1.5811, 1.8974e6, 0.75e6), rel=1e-4)
    drawn = variants("hammer-closure")
    for v in drawn:
        assert (v.c, v.t_phase, v.dp) == approx((wave_speed(v), 2 * v.l / wave_speed(v), peak(v, v.t_close)))
        assert (v.hammer == "direct") == (v.t_close < v.t_phase)
        assert abs(v.t_close / v.t_phase - 1) > 0.04
        assert v.stated == "velocity" or v.v * pi * v.d**2 / 4 == approx(v.Q)
        assert v.v <= 5
    assert 0.3 < sum(v.hammer == "direct" for v in drawn) / len(drawn) < 0.7


def test_safe_closure():
    # A rise of 0.6 MPa allows 600000/(1000·1264.9) m/s at once; 1.5 m/s needs 2·1000·1000·1.5/600000 s.
    given = {"rho": 1000, "K": 2e9, "E": 200e9, "d": 0.2, "delta": 0.008, "l": 1000, "p_w": 1e6, "p_max": 1.6e6}
    assert solved("hammer-safe-closure", closure="instant", **given).v == approx(0.47434, rel=1e-4)
    assert solved("hammer-safe-closure", closure="gradual", v=1.5, **given).t_close == approx(5)
    drawn = variants("hammer-safe-closure")
    for v in drawn:
        rise = peak(v, v.t_close if v.closure == "gradual" else 1e-6)
        assert v.p_w + rise == approx(v.p_max)
        assert v.p_w - rise > -1
        assert (v.t_phase, v.Q) == approx((2 * v.l / wave_speed(v), v.v * pi * v.d**2 / 4))
        assert v.v <= 6
    assert len({(v.liquid, v.closure) for v in drawn}) == 4
