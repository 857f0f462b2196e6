// Boost's disjoint sets, uniting the ends of every edge.
// Usage: boost_disjoint_sets FILE STRIDE, where a stride of 2 keeps one arc of each two-way street.
#include "dimacs.h"

#include <boost/property_map/property_map.hpp>

#include <boost/pending/disjoint_sets.hpp>

int main(int, char **argv) {
  const Dimacs input = read_dimacs(argv[1]);
  const unsigned n = input.vertex_count;
  std::vector<std::pair<unsigned, unsigned>> ends;
  for (size_t i = 0; i < input.arcs.size(); i += std::atoi(argv[2])) {
    ends.emplace_back(input.arcs[i].source, input.arcs[i].target);
  }

  unsigned count = 0;
  double seconds = median_seconds(7, [&] {
    std::vector<unsigned char> ranks(n);
    std::vector<unsigned> parents(n);
    boost::disjoint_sets<unsigned char *, unsigned *> sets(ranks.data(), parents.data());
    for (unsigned v = 0; v < n; v++) sets.make_set(v);
    for (auto [source, target] : ends) sets.union_set(source, target);
    count = 0;
    for (unsigned v = 0; v < n; v++) count += parents[v] == v;
  });
  std::printf("{\"seconds\": %f, \"answer\": %u}\n", seconds, count);
}
