"""The benchmark's baseline without OpenSees: its towers by SciPy's sparse LU and ARPACK.

It reads what those towers have and no more: orthogonal frames of general sections, fixed feet and rigid floors.
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.sparse import linalg


def frame_stiffness(project: dict, index: dict[str, int], at: np.ndarray) -> sparse.csc_matrix:
    """Six unknowns for each joint."""
    members = project["members"]
    ends = np.array([[index[member["i"]], index[member["j"]]] for member in members])
    sections = {section["id"]: section for section in project["sections"]}
    area, i33, i22, torsion = (
        np.array([sections[member["section"]][key] for member in members]) for key in ("A", "I33", "I22", "J")
    )
    e = project["materials"][0]["E"]
    span = at[ends[:, 1]] - at[ends[:, 0]]
    length = np.linalg.norm(span, axis=1)
    one = span / length[:, None]
    two = np.where(abs(one[:, 2:]) > 0.5, [1.0, 0, 0], [0, 0, 1.0])
    axes = np.stack([one, two, np.cross(one, two)], axis=1)

    k = np.zeros((len(members), 12, 12))
    for first, rigidity in ((0, e * area), (3, e / 2 / (1 + project["materials"][0]["nu"]) * torsion)):
        k[:, first::6, first::6] = (rigidity / length)[:, None, None] * np.array([[1, -1], [-1, 1]])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    for rows, inertia, sign in (([1, 5, 7, 11], i33, 1), ([2, 4, 8, 10], i22, -1)):
        arm = np.stack([np.ones_like(length), sign * length] * 2, axis=1)
        block = (e * inertia / length**3)[:, None, None] * bending * arm[:, :, None] * arm[:, None, :]
        k[:, np.array(rows)[:, None], rows] = block
    turn = np.zeros_like(k)
    for first in range(0, 12, 3):
        turn[:, first : first + 3, first : first + 3] = axes
    slots = (6 * ends[:, :, None] + np.arange(6)).reshape(-1, 12)
    places = (np.repeat(slots, 12, axis=1).ravel(), np.tile(slots, 12).ravel())
    return sparse.csc_matrix(((turn.transpose(0, 2, 1) @ k @ turn).ravel(), places))


def rigid_floors(project: dict, at: np.ndarray) -> sparse.csc_matrix:
    """The joints' motions from ux, uy and rz of each story, and then uz, rx and ry of each free joint."""
    levels = {story["elevation"]: n for n, story in enumerate(project["stories"])}
    terms = []
    count = 3 * len(levels)
    for joint, (x, y, z) in enumerate(at):
        if z in levels:
            story, mass, slot = 3 * levels[z], project["masses"][levels[z]], 6 * joint
            terms += [(slot, story, 1), (slot, story + 2, mass["y"] - y), (slot + 5, story + 2, 1)]
            terms += [(slot + 1, story + 1, 1), (slot + 1, story + 2, x - mass["x"])]
            terms += [(slot + 2 + n, count + n, 1) for n in range(3)]
            count += 3
    rows, columns, values = zip(*terms)
    return sparse.csc_matrix((values, (rows, columns)), shape=(6 * len(at), count))


def factorize(matrix: sparse.spmatrix) -> linalg.SuperLU:
    return linalg.splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def peaks(case: dict, folder: Path, k: sparse.csc_matrix, mass: np.ndarray) -> np.ndarray:
    """By Newmark's average acceleration, for a record along X."""
    h, alpha, beta = case["x"]["dt"], case["rayleigh"]["mass"], case["rayleigh"]["stiffness"]
    solver = factorize(k * (1 + 2 * beta / h) + sparse.diags(mass * (4 / h**2 + 2 * alpha / h)))
    along = mass * (np.arange(len(mass)) % 3 == 0)
    u, v, a, most = np.zeros((4, len(mass)))
    for ground in 9.80665 * np.loadtxt(folder / case["x"]["file"])[1:]:
        change = solver.solve(mass * ((4 / h + alpha) * v + a) - along * ground + k @ (beta * v - u))
        u, v, a = u + change, 2 / h * change - v, 4 / h**2 * change - 4 / h * v - a
        most = np.maximum(most, abs(u))
    return most


def main(file: Path) -> None:
    project = json.loads(file.read_text(encoding="utf-8"))
    at = np.array([[joint[axis] for axis in "xyz"] for joint in project["joints"]], dtype=float)
    ties = rigid_floors(project, at)
    k = ties.T @ frame_stiffness(project, {joint["id"]: n for n, joint in enumerate(project["joints"])}, at) @ ties
    floors = 3 * len(project["stories"])
    mass = np.zeros(k.shape[0])
    mass[:floors] = [story[key] for story in project["masses"] for key in ("mass", "mass", "inertia")]
    solver = factorize(k)
    root = np.sqrt(mass[:floors])

    def solve(on_floors: np.ndarray) -> np.ndarray:
        return solver.solve(np.pad(on_floors, (0, len(mass) - floors)))[:floors]

    flexibility = linalg.LinearOperator((floors, floors), lambda y: root * solve(root * y), dtype=float)
    for n, value in enumerate(sorted(linalg.eigsh(flexibility, project["modal"]["modes"])[0], reverse=True), 1):
        print("period", n, 2 * np.pi * np.sqrt(value))
    roof = project["stories"][-1]["id"]
    for case in project["loadCases"]:
        forces = [load.get(key, 0.0) for load in case["storyLoads"] for key in ("fx", "fy", "mz")]
        print("static", case["id"], roof, *solve(np.array(forces))[-3:-1])
    for case in project.get("historyCases", []):
        print("history", case["id"], roof, *peaks(case, file.parent, k, mass)[floors - 3 : floors - 1])
    print("done")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
