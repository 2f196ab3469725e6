# A model from Cimbra for OpenSeesPy, in newtons, metres and seconds. Run: python FILE.py [SYSTEM [NUMBERER]]
# It prints "period N T", "static CASE STORY UX UY" and "history CASE STORY UX UY" with peaks, and "done" at its end.
import math
import sys

try:
    import openseespy.opensees as ops
except ImportError:
    import opensees as ops

solver = sys.argv[1] if len(sys.argv) > 1 else "UmfPack"
order = sys.argv[2] if len(sys.argv) > 2 else "RCM"

# MODEL


def prepare() -> None:
    ops.wipeAnalysis()
    ops.constraints("Transformation")
    ops.numberer(order)
    ops.system(solver)
    ops.test("NormDispIncr", 1e-8, 60)


def place(pattern: int, loads: list, series: str, *options: object) -> None:
    ops.timeSeries(series, pattern, *options)
    ops.pattern("Plain", pattern, pattern)
    for row in loads:
        ops.load(*row)


def statically(stride: float, *method: str) -> None:
    prepare()
    ops.algorithm(*method)
    ops.integrator("LoadControl", stride)
    ops.analysis("Static")


def press() -> None:
    if ops.analyze(1) != 0:
        sys.exit("a static case did not converge")


def start(build: str, loads: list) -> None:
    ops.wipe()
    globals()[build]()
    if loads:
        place(1, loads, "Constant")
        statically(0.0, "Newton")
        press()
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
# Case n acts at time n alone, so that one factorization serves them all.
for n, (_, _, loads) in enumerate(statics, 1):
    place(1 + n, loads, "Path", "-time", n - 1.0, n + 0.0, n + 1.0, "-values", 0.0, 1.0, 0.0)
statically(1.0, *(["Newton"] if softening else ["Linear", "-factorOnce"]))
for case, _, _ in statics:
    press()
    show("static", case, sway(), before)
for case, build, loads in secondOrder:
    start(build, loads)
    show("static", case, sway(), rest)
for case, build, loads, records, dt, steps, damping, linear in histories:
    start(build, loads)
    ops.test("NormDispIncr", 1e-6, 30)
    if linear:
        ops.algorithm("Linear", "-factorOnce")
    else:
        # Stiff hinges make plain Newton steps overshoot whenever one unloads.
        ops.algorithm("NewtonLineSearch", "-type", "Bisection", "-tol", 0.3, "-maxIter", 40, "-minEta", 1e-6, "-maxEta", 1.0)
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
