#include "coordination/stall_watch.hpp"

#include <utility>

#include "coordination/settings.hpp"

namespace tetherplan {
namespace {

constexpr const CoordinationSettings& settings = coordination_settings;

}  // namespace

void StallWatch::reset() {
  stalled_at_ = now_;
  stalls_ = 0;
  without_gain_ = 0;
}

void StallWatch::advance(double now, double lead, const Intent& intent, const Priority& priority) {
  lead_ = lead;
  const double elapsed = now_ > -infinity ? now - now_ : 0;
  now_ = now;
  bool gained = std::exchange(gains_[view_.robot], intent.gains) != intent.gains;
  bool busy = priority.ticket < infinity;
  for (const Peer& peer : view_.peers()) {
    if (!view_.members.in_reach().has(peer.robot)) continue;
    const Claim& claim = peer.intent.goal;
    const bool theirs = std::exchange(gains_[peer.robot], peer.intent.gains) != peer.intent.gains;
    gained = gained || (theirs && (!claim.active || claim.priority.ahead_of(priority)));
    busy = busy || claim.active;
  }
  if (gained) without_gain_ = 0;
  if (view_.cut_off(now)) {
    stalled_at_ = now;
  } else if (busy) {
    without_gain_ += elapsed;
  }
}

double StallWatch::stall_time() const { return settings.stall_time + settings.stall_leads * lead_; }

Urgency StallWatch::assess(double now, const Priority& priority, int goals_lost) {
  if (now - stalled_at_ > settings.stall_memory * stall_time()) stalls_ = 0;
  const bool stalled = std::min(view_.quiet_for(now, priority), now - stalled_at_) >= stall_time();
  if (stalled) {
    stalled_at_ = now;
    ++stalls_;
  }
  return {stalled, stalls_ >= settings.stalls_before_round,
          std::min(1 + settings.stall_effort * stalls_ + goals_lost, settings.most_effort)};
}

bool StallWatch::leads_nowhere() const {
  return stalls_ >= settings.stalls_before_round ||
         without_gain_ > settings.patience + settings.stall_leads * lead_;
}

}  // namespace tetherplan
