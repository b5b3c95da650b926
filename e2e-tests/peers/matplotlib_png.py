"""Draws a PNG for each line on standard input, and prints the milliseconds that it took."""

import sys
import time

import matplotlib
import numpy
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

POINTS_PER_PIXEL = 72 / 100

kind, data, output = sys.argv[1:]
values = numpy.fromfile(data, "<f8")
x, y = values.reshape(2, -1)
matplotlib.rcParams["agg.path.chunksize"] = 10_000
print(matplotlib.__version__, flush=True)

for _ in sys.stdin:
    start = time.perf_counter()
    figure = Figure(figsize=(10, 7), dpi=100)
    axes = figure.add_axes((0.05, 0.05, 0.93, 0.93))
    if kind == "line":
        axes.plot(x, y, color="#0072b2", linewidth=1.5 * POINTS_PER_PIXEL)
    elif kind == "hist":
        axes.hist(values, 100, color="#0072b2")
    elif kind == "density":
        # matplotlib's own kernel density takes values x points steps, minutes here. This is the quickest way by hand.
        counts, edges = numpy.histogram(values, 4096, density=True)
        width = 0.9 * values.std() * len(values) ** -0.2 / (edges[1] - edges[0])
        kernel = numpy.exp(-0.5 * (numpy.arange(-99, 100) / width) ** 2)
        axes.fill_between(edges[1:], numpy.convolve(counts, kernel / kernel.sum(), "same"), color="#0072b2")
    elif kind.startswith("contour"):
        getattr(axes, kind)(values.reshape(2000, -1), numpy.linspace(-1, 2, 13), algorithm="serial")
    else:
        # Far faster than scatter().
        axes.plot(x, y, "o", color="#0072b2", markersize=3 * POINTS_PER_PIXEL, markeredgewidth=0)
    FigureCanvasAgg(figure).print_png(output)
    print(1000 * (time.perf_counter() - start), flush=True)
