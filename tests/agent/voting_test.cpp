#include <gtest/gtest.h>

#include <deque>
#include <set>
#include <vector>

#include "cable/slack/layered_rule.hpp"
#include "core/flights.hpp"
#include "protocol/protocol.hpp"

namespace tetherplan::test {
namespace {

struct Wish {
  int robot = 0;
  Vec2 to;
  double level = 0;
};

/// Robots that propose at the same moment, and a network that the test runs by hand.
class Round {
 public:
  Round(const World& world, const std::vector<Wish>& wishes) {
    for (int robot = 0; robot < world.team.size(); ++robot) {
      rules_.emplace_back(world.team, robot);
      robots_.emplace_back(world, robot, rules_.back(), 1);
      robots_.back().advance(0);
    }
    for (const Wish& wish : wishes) {
      Protocol& robot = robots_[wish.robot];
      robot.voting().draft() = robot.own().plan;
      fly_straight(robot.voting().draft(), wish.to, 10, wish.level);
      robot.voting().propose(0, {10, {.ticket = 0, .owner = wish.robot, .robot = wish.robot}});
      send(wish.robot);
    }
  }

  std::size_t in_flight() const { return in_flight_.size(); }

  /// Delivers one message, and puts what the receiver then says on the way.
  void deliver(std::size_t index, bool twice) {
    const auto [to, bytes] = in_flight_[index];
    in_flight_.erase(in_flight_.begin() + static_cast<std::ptrdiff_t>(index));
    now_ += 1e-4;
    for (int k = twice ? 2 : 1; k > 0; --k) robots_[to].receive(now_, bytes, true);
    robots_[to].advance(now_);
    send(to);
  }

  /// One bit for each robot that has committed to its wish.
  unsigned committed() const {
    unsigned bits = 0;
    for (std::size_t k = 0; k < robots_.size(); ++k)
      bits |= robots_[k].own().plan.pieces() > 0 ? 1U << k : 0;
    return bits;
  }

 private:
  void send(int from) {
    // Each robot speaks a little later each time, so that its answers are never held back.
    spoken_[from] += 0.021;
    const auto bytes = robots_[from].outgoing(spoken_[from] - 0.021, intent_, Confidence::sound);
    for (int to = 0; to < std::ssize(robots_) && !bytes.empty(); ++to) {
      if (to != from) in_flight_.emplace_back(to, Bytes(bytes.begin(), bytes.end()));
    }
    now_ = std::max(now_, spoken_[from]);
  }

  std::deque<LayeredRule> rules_;
  std::deque<Protocol> robots_;
  std::vector<std::pair<int, Bytes>> in_flight_;
  std::array<double, 4> spoken_{};
  Intent intent_;
  double now_ = 0;
};

/// Who has committed, at any point of any order of up to `depth` deliveries. A message that is
/// never delivered is a lost one, so every pattern of loss is among them.
void explore(const World& world, const std::vector<Wish>& wishes, std::vector<std::size_t>& order,
             std::size_t depth, std::set<unsigned>& outcomes) {
  Round round(world, wishes);
  for (std::size_t k = 0; k < order.size(); ++k) round.deliver(order[k], k % 2 == 1);
  outcomes.insert(round.committed());
  for (std::size_t next = 0; order.size() < depth && next < round.in_flight(); ++next) {
    order.push_back(next);
    explore(world, wishes, order, depth, outcomes);
    order.pop_back();
  }
}

std::set<unsigned> outcomes_of(const Scenario& scenario, const std::vector<Wish>& wishes,
                               std::size_t depth) {
  const World world(scenario, Rule::layered, false);
  std::vector<std::size_t> order;
  std::set<unsigned> outcomes;
  explore(world, wishes, order, depth, outcomes);
  return outcomes;
}

const std::pair<Vec2, Vec2> west{{-9, 0}, {-2, 0}};
const std::pair<Vec2, Vec2> east{{9, 0.5}, {2, 0.5}};

TEST(Voting, InNoOrderOfDeliveryDoTwoRobotsBothTakeOnePlace) {
  const auto outcomes =
      outcomes_of(open_floor({west, east}), {{0, {0, 0}, 0}, {1, {0, 0.5}, 1}}, 8);
  EXPECT_EQ(outcomes, (std::set<unsigned>{0b00, 0b01})) << "the first has priority";
}

TEST(Voting, ProposalsThatDoNotClashCanBothBeFlown) {
  const auto outcomes = outcomes_of(open_floor({west, east}), {{0, {-2, 2}, 0}, {1, {2, 2}, 1}}, 8);
  EXPECT_EQ(outcomes, (std::set<unsigned>{0b00, 0b01, 0b10, 0b11}));
}

TEST(Voting, NorDoTwoOfThreeRobots) {
  const auto outcomes = outcomes_of(open_floor({west, east, {{0, -9}, {0, -2}}}),
                                    {{1, {0.5, 0.2}, 1}, {2, {0, -0.5}, 2}}, 5);
  EXPECT_EQ(outcomes, (std::set<unsigned>{0b000, 0b010}));
}

// Four cables round a square, with b on c and d on a. Laying a on b and c on d, at opposite
// corners, would make a plait. No level lets both do it, and here only a's is between b and d.
TEST(Voting, TwoFarApartProposalsCannotCloseACycleOfFour) {
  const World world(
      open_floor({{{-3, 0}, {4, 0}}, {{9, 6}, {2, 6}}, {{6, -3}, {6, 9}}, {{0, 9}, {0, -3}}}),
      Rule::layered, false);
  std::set<unsigned> outcomes;
  for (const double a : {0.0, 1.5, 2.5, 3.5}) {
    for (const double c : {1.0, 2.5, 2.7, 3.5}) {
      Round round(world, {{0, {8, 0}, a}, {1, {-2, 6}, c}});
      for (int k = 0; k < 200 && round.in_flight() > 0; ++k) round.deliver(0, false);
      outcomes.insert(round.committed());
    }
  }
  EXPECT_EQ(outcomes, (std::set<unsigned>{0b0000, 0b0001}));
}

}  // namespace
}  // namespace tetherplan::test
