#pragma once

#include <vector>

#include "best_first.hpp"
#include "cable/paper/word_segments.hpp"

namespace tetherplan::bench {

/// A* for one tethered robot on an eight-connected grid whose states also carry an h-signature:
/// the method of Kim, Bhattacharya and Kumar (2014), as the NEPTUNE paper describes it.
class GridSearch {
 public:
  static constexpr double cell = 0.4;  ///< [m]
  static constexpr int max_expanded = 200000;

  /// How the length of the cable is found at each expanded state.
  enum class Length {
    shortened,  ///< By tracing the path back with lines of sight, as published.
    tight,      ///< By this library's tight cable, which is exact and far cheaper.
  };

  /// Works out which moves between cells are clear, which no search is charged for.
  GridSearch(const Team& team, Length length);

  Answer solve(std::span<const Bend> cable, Vec3 goal);

 private:
  struct Node {
    int cell = 0;
    int parent = -1;
    int signature = 0;
    double length = 0;
    Cable cable;  ///< With `Length::tight`, once the node is expanded.
  };

  Vec2 center(int index) const;
  int nearest_cell(Vec2 p) const;
  double estimate(int from, int to) const;
  int extend(int signature, Vec2 from, Vec2 to);
  void offer(const Node& node, int goal);
  bool within_reach(int index, double tether);
  double shorten();

  const Team* team_;
  Length length_;
  int columns_;
  int rows_;
  std::vector<std::uint8_t> open_moves_;  ///< For each cell, a bit for each of the eight moves.
  VirtualSegments rays_;
  Snapshot nobody_;
  WordTable signatures_;
  CableStore store_;
  BestFirst queue_;
  std::vector<Node> nodes_;
  Cable first_cable_;
  std::vector<Vec2> laid_;  ///< The cable at the start, from robot to base, a cell at a time.
  std::vector<Vec2> curve_;
  std::vector<Vec2> turns_;
  Word word_;
};

}  // namespace tetherplan::bench
