#include "physics/recorder.hpp"
#include "physics/rigging.hpp"

namespace tetherplan::physics {
namespace {

class SlackRigging final : public Rigging {
 public:
  SlackRigging(const Scenario& scenario, const Outset& outset, CableSet::Reels reels)
      : set_(scenario, outset.robots, reels),
        recorder_(scenario, set_, outset.has_altitude, outset.time) {
    std::vector<Vec3> robots = outset.robots;
    for (Vec3& robot : robots) robot = robot - set_.origin();
    recorder_.watch(outset.time, robots);
  }

  Vec3 origin() const override { return set_.origin(); }
  double step_size() const override { return set_.model().step; }

  void step(double time, std::span<const Vec3> robots, Vec3 wind) override {
    set_.step(robots, {.wind = wind});
    recorder_.watch(time, robots);
  }

  Vec3 force_on(std::size_t robot) const override { return set_.cables()[robot].force_on_robot(); }
  PhysicsOutcome finish(double time) override { return recorder_.finish(time); }

 private:
  CableSet set_;
  Recorder recorder_;
};

}  // namespace

std::unique_ptr<Rigging> make_slack_rigging(const Scenario& scenario, const Outset& outset,
                                            CableSet::Reels reels) {
  return std::make_unique<SlackRigging>(scenario, outset, reels);
}

}  // namespace tetherplan::physics
