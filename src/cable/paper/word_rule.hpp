#pragma once

#include <vector>

#include "cable/paper/word_segments.hpp"
#include "cable/slack/slack_cable.hpp"

namespace tetherplan {

/// The paper's rule: a robot keeps a word, and makes no move that gives it a second entry for any
/// other robot. Nobody checks what a move does to the words of others, so cables can still hook.
class WordRule final : public SlackCable {
 public:
  /// The team must outlive the rule.
  WordRule(const Team& team, int robot);

  std::unique_ptr<CableModel> for_robot(int robot) const override {
    return std::make_unique<WordRule>(team_, robot);
  }
  void advance(double now, const Motion& own, Traffic peers) override;
  Topology begin_routes(Scene scene, const Motion& own) override;
  MoveResult extend_route(Topology topology, const Move& move, RobotSet excused) override;
  Topology begin_trajectories(Traffic traffic, const Motion& own, double time) override;
  std::optional<Topology> extend_trajectory(Topology topology, const Piece& piece) override;
  bool accepts(const Piece& /*piece*/, const Motion& /*own*/) override { return true; }
  bool may_pass_over(const Piece& /*own*/, const Piece& /*theirs*/) const override { return false; }
  Drift drift(double /*time*/, std::span<const Bend> /*before*/, double level, const Move& /*move*/,
              Traffic /*peers*/, RobotSet snagged) override {
    return {level, snagged};
  }
  bool can_retrace() const override { return false; }

  /// At the latest `advance`.
  const Word& word() const { return present_.word; }

 private:
  /// The word at some moment, and all that it takes to go on from there.
  struct Moment {
    explicit Moment(int robots);

    double time = -infinity;
    Vec2 at;
    Snapshot peers;
    Word word;
  };

  void take_snapshot(Traffic peers, double time, Snapshot& snapshot);
  void trace(std::span<const Bend> cable, const Snapshot& peers, RobotSet under, Word& word);
  void drop_stale_pairs(Word& word, const Snapshot& peers, const CableStore& store, Cable cable);
  void step(Moment& moment, const Motion& own, Traffic peers, double time);
  void follow(Moment& moment, const Motion& own, Traffic peers, double until);
  RobotSet undercut(std::span<const Letter> word, const Move& move) const;
  const Snapshot& forecast(int slice);

  double slice_;  ///< The time between two updates of a predicted word [s].
  VirtualSegments segments_;
  Moment present_;
  std::vector<const Motion*> committed_;

  Moment parked_;  ///< When every committed motion is over. Routes start here.
  std::optional<std::uint32_t> parked_plan_;  ///< The own plan that `parked_` follows, if current.
  Snapshot scene_;
  RobotSet in_scene_;
  /// Robots that the scene has further on than they have committed to go, and whose cables do not
  /// cross this one's yet. Either may turn out on top, so cable and extension count as one line.
  RobotSet undecided_;
  WordTable route_words_;

  Moment launched_;
  std::vector<const Motion*> expected_;  ///< The newest motion of each other robot.
  int still_slice_ = 0;                  ///< From this slice after the splice, no peer moves.
  std::vector<Snapshot> forecasts_;      ///< At each slice after the splice.
  int forecast_count_ = 0;
  WordTable flight_words_;

  Snapshot next_peers_;
  CableStore store_;
  CablePolyline polyline_;
  Word word_;
  Word earlier_word_;
};

}  // namespace tetherplan
