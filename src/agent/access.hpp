#pragma once

#include <memory>
#include <string>
#include <vector>

#include "agent/pace.hpp"
#include "local/replan_observer.hpp"
#include "tetherplan/agent.hpp"
#include "world/ceiling.hpp"

namespace tetherplan {

class AgentCore;
class MappedWorld;

/// What the project's own hosts need beyond the public API.
struct AgentAccess {
  /// The immutable site and team, which any number of agents can share.
  /// @pre The scenario is valid.
  static std::shared_ptr<const MappedWorld> make_world(const Scenario& scenario, Rule rule,
                                                       bool vehicle);

  /// `options.rule` and `options.vehicle` are taken from the world. The observer may be null.
  static Agent make_agent(std::shared_ptr<const MappedWorld> world, int robot,
                          const AgentOptions& options, ReplanObserver* observer);

  /// Everything behind the agent, for benchmarks and tests.
  static const AgentCore& core(const Agent& agent);

  /// The route that lies beyond the committed trajectory.
  static std::vector<Vec2> route(const Agent& agent);

  /// `status().activity`, without allocating.
  static Activity activity(const Agent& agent);

  /// `Agent::set_goal`, but on a slack cable `home` is no lower than the goal's position.
  static void set_goal(Agent& agent, const Goal& goal);

  /// It holds until the next call. @pre The agent is a vehicle's, under the layered rule.
  static void set_pace(Agent& agent, const Pace& pace);

  /// Whether the robot has braked on its present trajectory. A host that is behind must brake too.
  static bool halted(const Agent& agent);

  /// How far the vehicle may be from its path [m].
  static double tolerance(const Agent& agent);

  /// What the robot keeps for its hanging cable at that time.
  static Ceiling ceiling(const Agent& agent, double time);

  /// Changes whenever `save` must be stored again. Its bytes change far more often.
  static std::uint64_t save_revision(const Agent& agent);
};

}  // namespace tetherplan
