"""A CSV of points to the weight of their spanning tree, by scikit-learn's single linkage."""
import json
import sys

import numpy as np
from sklearn.cluster import linkage_tree

points = np.loadtxt(sys.argv[1], delimiter=",")
distances = linkage_tree(points, linkage="single", return_distance=True)[-1]
print(json.dumps({"weight": float(distances.sum())}))
