"""Draws the example of how-it-works.md, as nested.svg in this folder."""

import itertools
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from scipy.spatial import Voronoi, voronoi_plot_2d

import leechcodes as lc


def main() -> None:
    coarse = 5 * np.array([[2, 0], [1, 2]])
    grid = np.array(list(itertools.product(range(-20, 21), repeat=2)))
    fine = grid[grid @ [2, 4] % 5 == 0]
    leaders = np.array([(u + 5 * a, 2 * u % 5 + 5 * b) for u in range(5) for a in range(2) for b in range(2)])
    points = leaders - lc.quantize(coarse, leaders)

    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "leech"})
    _, ax = plt.subplots(figsize=(6.4, 4.4))
    centres = grid[np.abs(grid).max(axis=1) < 4] @ coarse
    voronoi_plot_2d(Voronoi(centres), ax, show_points=False, show_vertices=False, line_colors="0.7", line_width=0.8)
    ax.plot(*fine[np.abs(fine).max(axis=1) < 16].T, ".", color="0.6", label="Fine lattice")
    ax.plot(*points.T, "o", color="#0072b2", markersize=5, label="Constellation")
    ax.plot(*centres.T, "s", color="#d55e00", fillstyle="none", markersize=10, label="Shaping lattice")
    ax.annotate("", (3, -4), (8, 6), arrowprops={"arrowstyle": "->"})
    ax.text(8.4, 5.7, "x′")
    ax.text(2.1, -4.3, "x")
    ax.set(xlim=(-11.5, 13.5), ylim=(-11.5, 11.5), aspect="equal")
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    plt.savefig(Path(__file__).with_name("nested.svg"), bbox_inches="tight", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
