// Boost's strong_components on a compressed-sparse-row graph. Building that is not timed.
// Usage: boost_scc FILE
#include "dimacs.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                 boost::no_property, unsigned, unsigned>;

int main(int, char **argv) {
  const Dimacs input = read_dimacs(argv[1]);
  std::vector<std::pair<unsigned, unsigned>> ends;
  ends.reserve(input.arcs.size());
  for (const Arc &arc : input.arcs) ends.emplace_back(arc.source, arc.target);
  const Graph graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), input.vertex_count);

  unsigned count = 0;
  double seconds = median_seconds(3, [&] {
    std::vector<unsigned> components(input.vertex_count);
    count = boost::strong_components(
        graph, make_iterator_property_map(components.begin(), get(boost::vertex_index, graph)));
  });
  std::printf("{\"seconds\": %f, \"answer\": %u}\n", seconds, count);
}
