#include "check/diagram.hpp"

namespace tetherplan::checker {

/// The ground that a string sweeps in one move. It is bounded by the old string from its last
/// unchanged point, the robot's step, and the new string, and has no peg inside.
class Diagram::Sweep {
 public:
  struct Hit {
    int winding = 0;   ///< +1 if the string passed anticlockwise over the dot, -1 if clockwise.
    Fingerprint word;  ///< Of the string up to the dot, at that moment.
  };

  Sweep(const Pegs& pegs, std::span<const Dot> before, const Fingerprint& word_before,
        const TautString& after)
      : pegs_(pegs), before_(before), word_before_(word_before), after_(after) {
    const std::span<const Dot> now = after.points();
    while (pivot_ + 2 < std::min(before.size(), now.size()) &&
           before[pivot_ + 1] == now[pivot_ + 1]) {
      ++pivot_;
    }
    for (const std::span<const Dot> side : {before, now}) {
      for (const Dot point : side.subspan(pivot_)) {
        left_ = std::min(left_, point.x);
        right_ = std::max(right_, point.x);
      }
    }
  }

  /// The word of the robot's way up to a dot on its step.
  Fingerprint word_on_step(std::int64_t x) const {
    Fingerprint word = word_before_;
    const int slab = pegs_.slab_of(x);
    pegs_.for_each_gate(before_.back(), after_.robot(), [&](Gate gate) {
      if ((gate.peg < slab) == gate.rightwards) word = pegs_.extended(word, gate);
    });
    return word;
  }

  std::optional<Hit> over(Dot dot) const {
    if (dot.x < left_ || dot.x > right_) return std::nullopt;
    const std::span<const Dot> now = after_.points();
    const int winding = laps(before_.subspan(pivot_), dot) +
                        laps(std::array{before_.back(), now.back()}, dot) -
                        laps(now.subspan(pivot_), dot);
    if (winding == 0) return std::nullopt;
    return Hit{winding, word_within(dot)};
  }

 private:
  static bool spans(Dot a, Dot b, Dot dot) { return (a.x <= dot.x) != (b.x <= dot.x); }

  /// How often the path passes above the dot leftwards, less how often rightwards.
  static int laps(std::span<const Dot> path, Dot dot) {
    int count = 0;
    for (std::size_t k = 1; k < path.size(); ++k) {
      const Dot a = path[k - 1];
      const Dot b = path[k];
      if (spans(a, b, dot) && passes_above(a, b, dot)) count += b.x < a.x ? 1 : -1;
    }
    return count;
  }

  /// Going straight up or down passes no gate, so the dot has the word of the nearest boundary
  /// above it, and below. The old string was a shortest path, so it cannot be both.
  Fingerprint word_within(Dot dot) const {
    std::array<double, 2> nearest{infinity, infinity};
    std::array<std::optional<Fingerprint>, 2> words;
    const auto consider = [&](Dot a, Dot b, const std::optional<Fingerprint>& word) {
      if (!spans(a, b, dot)) return;
      const double away =
          std::abs(static_cast<double>(area(a, b, dot)) / static_cast<double>(b.x - a.x));
      const int side = passes_above(a, b, dot) ? 1 : 0;
      if (away >= nearest[side]) return;
      nearest[side] = away;
      words[side] = word;
    };
    const std::span<const Dot> now = after_.points();
    consider(before_.back(), now.back(), word_on_step(dot.x));
    for (std::size_t k = pivot_; k + 1 < now.size(); ++k) {
      consider(now[k], now[k + 1], after_.word_to(k, dot.x));
    }
    for (std::size_t k = pivot_; k + 1 < before_.size(); ++k) {
      consider(before_[k], before_[k + 1], std::nullopt);
    }
    return words[0].value_or(words[1].value_or(word_before_));
  }

  const Pegs& pegs_;
  std::span<const Dot> before_;
  Fingerprint word_before_;
  const TautString& after_;
  std::size_t pivot_ = 0;
  std::int64_t left_ = std::numeric_limits<std::int64_t>::max();
  std::int64_t right_ = std::numeric_limits<std::int64_t>::min();
};

Diagram::Diagram(const Pegs& pegs, std::span<const Dot> bases) : pegs_(&pegs) {
  for (const Dot base : bases) strings_.emplace_back(pegs, base);
}

// The sweep's boundary is closed, so another string crosses it as often as its ends say: that
// leaves only the step's own crossings, and the two ends. A robot is above every cable, and a
// base is below.
void Diagram::move(int robot, Dot to) {
  TautString& own = strings_[robot];
  const Dot from = own.robot();
  if (from == to) return;
  before_.assign(own.points().begin(), own.points().end());
  const Fingerprint word_before = own.word();
  own.move_to(to);
  const Sweep sweep(*pegs_, before_, word_before, own);

  for (int peer = 0; peer < static_cast<int>(strings_.size()); ++peer) {
    if (peer == robot) continue;
    const TautString& other = strings_[peer];
    const std::span<const Dot> points = other.points();
    for (std::size_t k = 0; k + 1 < points.size(); ++k) {
      if (const int sign = crossing_sign(from, to, points[k], points[k + 1]); sign != 0) {
        const std::int64_t x = crossing_point(from, to, points[k], points[k + 1]).x;
        link(robot, sweep.word_on_step(x), peer, other.word_to(k, x), robot, sign);
      }
    }
    if (const auto hit = sweep.over(other.base())) {
      link(robot, hit->word, peer, {}, robot, hit->winding);
    }
    if (const auto hit = sweep.over(other.robot())) {
      link(robot, hit->word, peer, other.word(), peer, -hit->winding);
    }
  }
}

void Diagram::link(int a, const Fingerprint& a_word, int b, const Fingerprint& b_word, int top,
                   int sign) {
  const Meeting meeting =
      a < b ? Meeting{a, b, a_word * b_word.inverse()} : Meeting{b, a, b_word * a_word.inverse()};
  Linking& linking = links_[meeting];
  linking.on_top[top == meeting.first ? 0 : 1] += a < b ? sign : -sign;
  if (linking.passes() == 0) links_.erase(meeting);
  ++revision_;
}

std::optional<Crossing> Diagram::find_crossing(const Meeting& meeting) const {
  const TautString& first = strings_[meeting.first];
  const TautString& second = strings_[meeting.second];
  const std::span<const Dot> p = first.points();
  const std::span<const Dot> q = second.points();
  for (std::size_t k = 0; k + 1 < p.size(); ++k) {
    for (std::size_t m = 0; m + 1 < q.size(); ++m) {
      if (crossing_sign(p[k], p[k + 1], q[m], q[m + 1]) == 0) continue;
      if (p[k] == q[m] || p[k] == q[m + 1] || p[k + 1] == q[m] || p[k + 1] == q[m + 1]) continue;
      const Dot at = crossing_point(p[k], p[k + 1], q[m], q[m + 1]);
      if (first.word_to(k, at.x) == meeting.loop * second.word_to(m, at.x)) {
        return Crossing{at, {first.length_to(k, at), second.length_to(m, at)}};
      }
    }
  }
  return std::nullopt;
}

std::optional<std::vector<int>> Diagram::layers() const {
  std::vector<std::vector<int>> below(strings_.size());
  std::vector<int> covers(strings_.size());
  const auto lay = [&](int over, int under) {
    below[over].push_back(under);
    ++covers[under];
  };
  for (const auto& [meeting, linking] : links_) {
    if (linking.on_top[0] != 0) lay(meeting.first, meeting.second);
    if (linking.on_top[1] != 0) lay(meeting.second, meeting.first);
  }
  std::vector<int> order;
  for (int robot = 0; robot < static_cast<int>(covers.size()); ++robot) {
    if (covers[robot] == 0) order.push_back(robot);
  }
  for (std::size_t k = 0; k < order.size(); ++k) {
    for (const int under : below[order[k]]) {
      if (--covers[under] == 0) order.push_back(under);
    }
  }
  if (order.size() < strings_.size()) return std::nullopt;
  return order;
}

}  // namespace tetherplan::checker
