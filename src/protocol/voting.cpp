#include "protocol/voting.hpp"

#include <utility>

namespace tetherplan {
namespace {

/// The estimate of a round trip rises at once, falls by this share of the difference, and grows by
/// this factor when a proposal runs out of time. The lead allows for a somewhat slower one.
constexpr double round_trip_decay = 0.3;
constexpr double round_trip_backoff = 1.5;
constexpr double round_trip_allowance = 1.3;

}  // namespace

Voting::Voting(const Team& team, int robot, CableRule& rule, const Membership& members)
    : team_(team),
      robot_(robot),
      rule_(rule),
      members_(members),
      committed_(team, robot),
      proposed_(team, robot) {}

std::uint32_t Voting::next_id() {
  if (++last_id_ == 0) ++last_id_;
  return last_id_;
}

void Voting::start(std::uint32_t id) {
  last_id_ = id;
  committed_.plan.id = next_id();
}

Voting::Outcome Voting::advance(double now) {
  Outcome outcome = Outcome::none;
  if (ballot_) {
    const RobotSet missing = members_.needed() - ballot_->agreed;
    const double took = now - ballot_->opened;
    outcome = Outcome::open;
    if (now >= ballot_->terms.start) {
      unanswered_ = missing;
      round_trip_ = std::max(round_trip_, took);
      withdraw();
      outcome = Outcome::timed_out;
    } else if (!missing.any()) {
      commit(took);
      outcome = Outcome::committed;
    }
  }
  if (!team_.reserves_space) {
    committed_.forget_before(now);
    if (committed_.plan.first > 0) forgotten_before_ = committed_.knot(0);
  }
  return outcome;
}

void Voting::allow_longer(double most) {
  round_trip_ =
      std::min({round_trip_backoff * round_trip_, most, protocol_settings.longest_round_trip});
}

void Voting::brake(double now) {
  withdraw();
  if (std::exchange(halted_, true)) return;
  braking_ = plan_braking(team_[robot_].limits, committed_.plan.points, committed_.knot(0), now);
}

void Voting::leave(double path_time) {
  const int first = committed_.plan.first;
  committed_.forget_up_to(path_time);
  news_ = news_ || committed_.plan.first != first;
}

State Voting::setpoint(double time) const {
  return braking_.state(committed_.plan.points, team_[robot_].limits.step, committed_.knot(0),
                        time);
}

void Voting::commit(double round_trip) {
  round_trip_ = std::max(round_trip, std::lerp(round_trip_, round_trip, round_trip_decay));
  unanswered_ = {};
  adopt_proposal();
}

void Voting::commit_unasked() {
  proposed_.plan.id = next_id();
  proposed_.build();
  adopt_proposal();
  news_ = true;
}

void Voting::adopt_proposal() {
  if (proposed_.plan.epoch != committed_.plan.epoch) {
    forgotten_before_ = std::max(forgotten_before_, committed_.rest().start);
  }
  std::swap(committed_, proposed_);
  has_flown_ = true;
  halted_ = false;
  withdraw();
}

void Voting::propose(double now, const ProposalTerms& terms) {
  proposed_.plan.id = next_id();
  proposed_.build();
  ballot_ = {terms, now};
  news_ = true;
}

void Voting::withdraw() {
  news_ = news_ || proposing();
  ballot_.reset();
}

void Voting::stand_at(std::span<const Bend> cable, double altitude, double level) {
  withdraw();
  braking_ = {};
  committed_.plan.rest(cable, altitude, level);
  committed_.plan.id = next_id();
  committed_.build();
  news_ = true;
}

void Voting::set_adrift(bool adrift) { news_ = std::exchange(adrift_, adrift) != adrift || news_; }

void Voting::count(const Answer& answer, int from) {
  if (answer.robot != robot_ || !ballot_ || answer.proposal != proposed_.plan.id) return;
  if (answer.yes) {
    ballot_->agreed.add(from);
  } else {
    withdraw();
  }
}

bool Voting::vote_on(double now, const Motion& proposal, const ProposalTerms& terms) {
  if (terms.urgent && adrift_) return true;
  const double from = std::max(terms.start, over_by(now - protocol_settings.clock_tolerance));
  if (!compatible(proposal, from, committed_)) return false;
  if (!ballot_ || compatible(proposal, from, proposed_)) return true;
  if (ballot_->terms.priority.ahead_of(terms.priority)) return false;
  withdraw();
  return true;
}

void Voting::check_unagreed(double now, const Motion& theirs) {
  if (ballot_ && !compatible(theirs, over_by(now), proposed_)) withdraw();
  alarm_ = alarm_ || !compatible(theirs, over_by(now), committed_);
}

// Of a timed trajectory, what is past cannot be flown any more, and this robot may have forgotten
// its own part in it. Reserved space is held whatever the time.
double Voting::over_by(double now) const { return team_.reserves_space ? -infinity : now; }

bool Voting::compatible(const Motion& theirs, double from, const Motion& own) {
  return std::ranges::all_of(theirs.from(from), [&](const Piece& whole) {
    Piece piece = whole;
    if (piece.speed == 0) piece.start = std::max(piece.start, from);
    return rule_.compatible(piece, own);
  });
}

void Voting::fill(StateReport& report) const {
  report.adrift = adrift_;
  report.committed = committed_.plan;
  report.has_proposal = proposing();
  if (!ballot_) return;
  report.proposal = proposed_.plan;
  report.terms = ballot_->terms;
  report.answered = ballot_->agreed;
}

double Voting::lead() const {
  const double answers = members_.needed().any() ? round_trip_allowance * round_trip_ : 0;
  return answers + protocol_settings.least_lead;
}

bool Voting::take_alarm() { return std::exchange(alarm_, false); }
bool Voting::take_news() { return std::exchange(news_, false); }

}  // namespace tetherplan
