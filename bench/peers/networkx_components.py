"""A tab-separated edge list to the size of its largest strong component, by networkx."""
import json
import sys

import networkx

with open(sys.argv[1]) as file:
    next(file)
    graph = networkx.DiGraph(line.rstrip("\n").split("\t")[:2] for line in file)
cyclic = (c for c in networkx.strongly_connected_components(graph) if len(c) > 1 or graph.has_edge(*c, *c))
print(json.dumps({"largest": max(map(len, cyclic), default=0)}))
