#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tetherplan/agent.hpp"

namespace tetherplan {

class Pilot;
class World;

/// Lets a host time the stages of a replan, since the agent has no clock. Stages nest inside
/// `replan`, and may come more than once in it.
class ReplanObserver {
 public:
  enum class Stage { replan, search, optimize };
  virtual ~ReplanObserver() = default;
  virtual void begin(Stage stage) = 0;
  virtual void end(Stage stage) = 0;
};

/// A goal that its robot could not reach even with the site to itself.
struct UnreachableGoal {
  int robot = 0;
  int goal = 0;
  Status status;
};

/// What the project's own hosts need beyond the public API.
struct AgentAccess {
  /// The immutable site and team, which any number of agents can share.
  /// @pre The scenario is valid.
  static std::shared_ptr<const World> make_world(const Scenario& scenario, Rule rule, bool vehicle);

  /// `options.rule` and `options.vehicle` are taken from the world. The observer may be null.
  static Agent make_agent(std::shared_ptr<const World> world, int robot,
                          const AgentOptions& options, ReplanObserver* observer);

  /// Everything behind the agent, for benchmarks and tests.
  static const Pilot& pilot(const Agent& agent);

  /// The guide route that lies beyond the committed trajectory.
  static std::vector<Vec2> route(const Agent& agent);

  /// `status().activity`, without allocating.
  static Activity activity(const Agent& agent);

  /// @pre The world was made from this scenario, but for its goals.
  static std::vector<UnreachableGoal> unreachable_goals(const World& world,
                                                        const Scenario& scenario);
};

}  // namespace tetherplan
