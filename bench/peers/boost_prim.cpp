// Boost's Prim on a compressed-sparse-row graph, its fastest form. Building that is not timed.
// Usage: boost_prim FILE STRIDE, where a stride of 2 keeps one arc of each two-way street.
#include "dimacs.h"

#include <boost/property_map/property_map.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>

struct Street {
  int weight;
};
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Street,
                                                 boost::no_property, unsigned, unsigned>;

int main(int, char **argv) {
  const Dimacs input = read_dimacs(argv[1]);
  const unsigned n = input.vertex_count;
  std::vector<std::pair<unsigned, unsigned>> ends;
  std::vector<Street> streets;
  auto connect = [&](unsigned a, unsigned b, int weight) {
    ends.insert(ends.end(), {{a, b}, {b, a}});
    streets.insert(streets.end(), 2, Street{weight});
  };
  boost::disjoint_sets_with_storage<> components(n);
  for (size_t i = 0; i < input.arcs.size(); i += std::atoi(argv[2])) {
    connect(input.arcs[i].source, input.arcs[i].target, input.arcs[i].weight);
    components.union_set<size_t>(input.arcs[i].source, input.arcs[i].target);
  }
  // Prim grows one tree, so an extra vertex reaches every component by an edge of weight 0.
  for (unsigned v = 0; v < n; v++) {
    if (components.find_set<size_t>(v) == v) connect(n, v, 0);
  }
  const Graph graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                    streets.begin(), n + 1);

  long long total = 0;
  double seconds = median_seconds(3, [&] {
    std::vector<unsigned> parents(n + 1);
    std::vector<int> weights(n + 1);
    auto index = get(boost::vertex_index, graph);
    boost::prim_minimum_spanning_tree(graph, make_iterator_property_map(parents.begin(), index),
                                      boost::root_vertex(n)
                                          .weight_map(get(&Street::weight, graph))
                                          .distance_map(make_iterator_property_map(weights.begin(), index)));
    total = 0;
    for (int weight : weights) total += weight;
  });
  std::printf("{\"seconds\": %f, \"answer\": %lld}\n", seconds, total);
}
