#include <fmt/format.h>

#include "physics/film.hpp"
#include "physics/reeled_cable.hpp"
#include "physics/rigging.hpp"
#include "physics/touches.hpp"

namespace tetherplan::physics {
namespace {

constexpr double drawn_within = 0.02;  // [m]

/// Cables that pass through whatever they touch. The first touch of each encounter is a fault.
class TautRigging final : public Rigging {
 public:
  TautRigging(const Scenario& scenario, const Outset& outset)
      : scenario_(scenario),
        prisms_(scenario.obstacles),
        film_(outset.time, ReeledCable::step_size) {
    for (std::size_t k = 0; k < scenario.robots.size(); ++k) {
      members_.push_back(
          {ReeledCable(scenario, scenario.robots[k], outset.robots[k], outset.wind)});
    }
    for (const Encounter& encounter : Encounter::among(static_cast<int>(members_.size()))) {
      watches_.push_back({encounter});
    }
    observe(outset.time);
  }

  Vec3 origin() const override { return {}; }
  double step_size() const override { return ReeledCable::step_size; }

  void step(double time, std::span<const Vec3> robots, Vec3 wind) override {
    for (std::size_t k = 0; k < members_.size(); ++k) {
      Member& member = members_[k];
      member.stride = member.cable.step(robots[k], wind);
      member.odometer += member.stride;
    }
    observe(time);
  }

  Vec3 force_on(std::size_t robot) const override { return members_[robot].cable.force_on_robot(); }

  PhysicsOutcome finish(double /*time*/) override {
    return {.faults = std::move(faults_), .frames = film_.take()};
  }

 private:
  struct Member {
    ReeledCable cable;
    double stride = 0;    ///< How far any point of it moved in the last step [m].
    double odometer = 0;  ///< The sum of those [m].
    bool ran_out = false;
  };

  struct Watch {
    Encounter encounter;
    double clear_until = 0;  ///< On the sum of its cables' odometers [m].
  };

  void observe(double time) {
    for (Watch& watch : watches_) look(time, watch);
    for (std::size_t k = 0; k < members_.size(); ++k) {
      if (members_[k].ran_out || !members_[k].cable.ran_out()) continue;
      members_[k].ran_out = true;
      const Robot& robot = scenario_.robots[k];
      faults_.push_back({"length",
                         time,
                         {robot.name},
                         fmt::format("the simulated cable of {} runs out; tether_length is {:g}",
                                     robot.name, robot.tether_length)});
    }
    if (!film_.wants(time)) return;
    CableFrame frame{.t = time};
    for (const Member& member : members_) {
      frame.cables.push_back(thinned(member.cable.points(), drawn_within));
    }
    film_.keep(std::move(frame));
  }

  // What is no further apart than it just moved may have passed through, and so counts as touching.
  void look(double time, Watch& watch) {
    const Encounter& encounter = watch.encounter;
    const auto both = [&](double Member::*field) {
      return members_[encounter.cable].*field +
             (encounter.other < 0 ? 0 : members_[encounter.other].*field);
    };
    if (both(&Member::odometer) < watch.clear_until) return;
    const Gap gap = measure(encounter);
    const double room = gap.size - encounter.reach(scenario_);
    watch.clear_until = both(&Member::odometer) + room;
    if (room > both(&Member::stride) || gap.understated) return;
    watch.clear_until = infinity;
    Fault& fault = faults_.emplace_back(Fault{.kind = encounter.kind_name(), .t = time});
    for (const int robot : encounter.robots()) fault.robots.push_back(scenario_.robots[robot].name);
    fault.message = encounter.message(scenario_, gap, "simulated ");
  }

  Gap measure(const Encounter& encounter) const {
    const std::span<const Vec3> cable = members_[encounter.cable].cable.points();
    if (encounter.kind == Encounter::Kind::ground) return gap_to_ground(cable);
    if (encounter.kind == Encounter::Kind::snag) return gap_to_obstacles(cable, prisms_);
    const std::span<const Vec3> other = members_[encounter.other].cable.points();
    return encounter.kind == Encounter::Kind::touch ? gap_between(cable, other)
                                                    : gap_to_point(cable, other.back());
  }

  Scenario scenario_;
  Prisms prisms_;
  Film film_;
  std::vector<Member> members_;
  std::vector<Watch> watches_;
  std::vector<Fault> faults_;
};

}  // namespace

std::unique_ptr<Rigging> make_taut_rigging(const Scenario& scenario, const Outset& outset) {
  return std::make_unique<TautRigging>(scenario, outset);
}

}  // namespace tetherplan::physics
