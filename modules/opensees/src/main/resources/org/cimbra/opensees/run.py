# A model from Cimbra for OpenSeesPy, in newtons, metres and seconds. Run: python FILE.py [SYSTEM]
# It prints "period N T", "static CASE STORY UX UY" and "history CASE STORY UX UY" with peaks, and "done" at its end.
import math
import sys

try:
    import openseespy.opensees as ops
except ImportError:
    import opensees as ops

solver = sys.argv[1] if len(sys.argv) > 1 else "UmfPack"

# MODEL


def prepare() -> None:
    ops.wipeAnalysis()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system(solver)
    ops.test("NormDispIncr", 1e-8, 60)


def press(pattern: int, loads: list, method: str) -> None:
    ops.timeSeries("Constant", pattern)
    ops.pattern("Plain", pattern, pattern)
    for row in loads:
        ops.load(*row)
    prepare()
    ops.algorithm(method)
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        sys.exit("a static case did not converge")


def start(build: str, loads: list) -> None:
    ops.wipe()
    globals()[build]()
    if loads:
        press(1, loads, "Newton")
    prepare()


def sway() -> list:
    return [[ops.nodeDisp(node, 1), ops.nodeDisp(node, 2)] for _, node in stories]


def show(kind: str, case: str, now: list, before: list) -> None:
    for (story, _), a, b in zip(stories, now, before):
        print(kind, case, story, a[0] - b[0], a[1] - b[1])


def step(dt: float, cuts: int) -> None:
    if ops.analyze(1, dt) != 0:
        if cuts == 6:
            sys.exit(f"no convergence at {ops.getTime()} s")
        step(dt / 2, cuts + 1)
        step(dt / 2, cuts + 1)


start("build0", softening)
rest = [[0, 0] for _ in stories]
if modes > 0:
    ops.algorithm("Linear")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    for n, value in enumerate(ops.eigen(eigensolver, modes), 1):
        print("period", n, 2 * math.pi / math.sqrt(value))
before = sway()
for case, _, loads in statics:
    press(2, loads, "Newton" if softening else "Linear")
    show("static", case, sway(), before)
    ops.remove("loadPattern", 2)
    ops.remove("timeSeries", 2)
for case, build, loads in secondOrder:
    start(build, loads)
    show("static", case, sway(), rest)
for case, build, loads, records, dt, steps, damping, linear in histories:
    start(build, loads)
    ops.algorithm(*(["Linear", "-factorOnce"] if linear else ["KrylovNewton"]))
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    ops.rayleigh(damping[1], 0.0, damping[2], 0.0)
    if damping[0] > 0:
        ops.eigen(eigensolver, modes)
        ops.modalDampingQ(damping[0])
    for axis, interval, values in records:
        ops.timeSeries("Path", 10 + axis, "-dt", interval, "-values", *values, "-factor", 9.80665)
        ops.pattern("UniformExcitation", 10 + axis, axis, "-accel", 10 + axis)
    peaks = rest
    for _ in range(steps):
        step(dt, 0)
        peaks = [[max(x, abs(y)) for x, y in zip(a, b)] for a, b in zip(peaks, sway())]
    show("history", case, peaks, rest)
print("done")
