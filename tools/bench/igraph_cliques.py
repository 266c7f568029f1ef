"""Prints igraph's seconds for all maximal cliques of a DIMACS file, reading left out, and their number."""
import sys
import time

import igraph

vertices, edges = 0, []
with open(sys.argv[1]) as lines:
    for kind, *fields in map(str.split, lines):
        if kind == "p":
            vertices = int(fields[1])
        elif kind == "e":
            edges.append((int(fields[0]) - 1, int(fields[1]) - 1))
graph = igraph.Graph(vertices, edges)

began = time.perf_counter()
cliques = graph.maximal_cliques()
print(time.perf_counter() - began, len(cliques))
