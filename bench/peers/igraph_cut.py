"""A tab-separated edge list to the size of a feedback arc set, by igraph.

Usage: igraph_cut.py eades|ip FILE
"""
import json
import sys

import igraph

with open(sys.argv[2]) as file:
    next(file)
    graph = igraph.Graph.TupleList((line.rstrip("\n").split("\t")[:2] for line in file), directed=True)
graph.simplify(loops=False)
loops = sum(graph.is_loop())
graph.simplify()
print(json.dumps({"cutEdges": loops + len(graph.feedback_arc_set(method=sys.argv[1]))}))
