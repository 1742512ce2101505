#pragma once

#include <cstddef>

namespace tetherplan {

/// How robots queue, give way and take turns. None of it bears on safety.
struct CoordinationSettings {
  // Searching for routes.

  /// Between searches for a better route, when the queue has changed and when it has not [s].
  double eager_period = 0.25;
  double patient_period = 2;
  /// A route is replaced only by one that costs less than this share of it, since others plan
  /// round it.
  double loyalty = 0.93;
  /// The effort of a search is one, plus this for each stall and one for each lost goal, up to the
  /// most.
  double stall_effort = 2;
  double most_effort = 6;
  /// The effort of the search that decides whether a robot which cannot move is in the way.
  double thorough_effort = 30;
  /// A search that goes on from tick to tick tries about this many moves in each: some 10 ms.
  int moves_per_tick = 8000;
  /// After losing its goal this often, a robot gives way by going back along its cable.
  int losses_before_retreat = 2;

  // Tolls: what it costs to make a robot give way, as metres of detour.

  /// For one that has somewhere to go anyway, and for one that has to go and come back, in
  /// spacings between the two robots.
  double leaving_toll = 2;
  double resting_toll = 4;
  /// The share of its cable's length that a resting robot adds, since it may have to go back.
  double cable_share = 0.5;
  /// Each time that it has lost its goal doubles the toll, up to this many times.
  int most_doublings = 6;
  /// Factors for a robot that the asker makes way for, one that waits for the asker, and a cable
  /// that lies below the asker's with others in between.
  double served_factor = 2;
  double waiting_factor = 20;
  double buried_factor = 8;

  // Cruising at one altitude.

  /// Goals whose places in the queue are no further apart than this were given together [s].
  double given_together = 2;
  /// At the cruise, an aircraft's underside is this far above any flick of a cable, if the
  /// workspace allows. Ceilings are steeper there too [m].
  double flick_berth = 1;

  // Noticing that giving way leads nowhere.

  /// The team has stalled when nobody has moved for this long [s], and this many leads.
  double stall_time = 1;
  double stall_leads = 3;
  /// Stalls that are this many such times apart are counted afresh.
  double stall_memory = 10;
  /// After one stall a robot looks for routes again. After this many it calls a round.
  int stalls_before_round = 2;
  /// It calls one too when neither it, nor any robot ahead of it, has got nearer its goal than
  /// ever for this long [s].
  double patience = 12;

  // Taking turns.

  /// A round is called at once when this many robots stand ready to set off. In such a crowd,
  /// planning ahead beats giving way as the need comes up.
  int crowd = 12;
  /// A round in which nobody moves or answers for this many stall times is called off.
  double round_patience = 4;
  /// A robot gives up after this many rounds, unless a goal changes or is first reached.
  int most_rounds = 3;
  /// This many turns make about one packet.
  std::size_t turns_per_message = 10;

  // Working out the turns.

  /// After this many ticks the search settles for bringing a robot to its goal for the first time.
  int ticks_to_settle = 40;
  /// After this many it gives up. With `patience`, that keeps the verdict within a minute.
  int ticks_to_give_up = 250;
  /// It does neither before it has made this many attempts, however large the team.
  int least_attempts = 4;
  /// One attempt in this many, beginning with the first, sends nobody home.
  int direct_period = 3;
  /// The first attempts leave nothing to chance. The effort of each is this, plus its number.
  int plain_attempts = 2;
  double first_effort = 2;
  /// Bringing one robot somewhere may move others this many deep, try this many routes for each,
  /// and take this many moves of search.
  int deepest_eviction = 5;
  int routes_per_robot = 3;
  int moves_per_errand = 30000;
  /// The factor on the toll of a robot that is where it should be.
  double placed_factor = 4;
  /// Chance scales each toll by up to this factor either way, and has a robot give way in each
  /// unusual manner this often.
  double toll_spread = 4;
  double variety = 0.3;
};

inline constexpr CoordinationSettings coordination_settings;

}  // namespace tetherplan
