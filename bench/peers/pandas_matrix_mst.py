"""A labelled, symmetric matrix in CSV to its spanning tree's weight, by pandas and SciPy."""
import json
import sys

import numpy as np
import pandas as pd
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import minimum_spanning_tree

distances = pd.read_csv(sys.argv[1], index_col=0).to_numpy()

# One triangle halves what SciPy sorts, and a sparse matrix spares it its masked arrays.
tree = minimum_spanning_tree(csr_matrix(np.triu(distances)), overwrite=True)
print(json.dumps({"weight": tree.data.sum()}))
