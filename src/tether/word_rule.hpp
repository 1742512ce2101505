#pragma once

#include <vector>

#include "tether/rule.hpp"
#include "tether/word_segments.hpp"

namespace tetherplan {

/// The paper's rule: a robot keeps a word, and makes no move that gives it a second entry for any
/// other robot. Nobody checks what a move does to the words of others, so cables can still hook.
class WordRule final : public CableRule {
 public:
  /// The team must outlive the rule.
  WordRule(const Team& team, int robot);

  void advance(double now, const Motion& own, Traffic peers) override;
  Mark enter(Scene scene, const Motion& own) override;
  Passage walk(Mark mark, const Move& move, RobotSet excused) override;
  Mark launch(Traffic traffic, const Motion& own, double time) override;
  std::optional<Mark> fly(Mark mark, const Piece& piece) override;
  bool accepts(const Piece& /*piece*/, const Motion& /*own*/) override { return true; }
  bool layered() const override { return false; }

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

  const Team* team_;
  int robot_;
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
  int still_slice_ = 0;                  ///< From this slice after the launch, no peer moves.
  std::vector<Snapshot> forecasts_;      ///< At each slice after the launch.
  int forecast_count_ = 0;
  WordTable flight_words_;

  Snapshot next_peers_;
  CableStore store_;
  Strand strand_;
  Word word_;
  Word earlier_word_;
};

}  // namespace tetherplan
