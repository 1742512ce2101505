/* The agreement of robots that reserve space, for Spin. `check.py` runs it, and
 * docs/guarantee.md says what it shows.
 *
 * Each robot has a home of its own, and all share one crossing. A robot can come home from the
 * crossing with its cable straight or wound, so two of its three poses look alike from outside.
 * Nothing here has a clock. A message is its sender's whole state, delivered at once, late, any
 * number of times, or never.
 *
 * Bounds: ROBOTS, and the team's totals of PROPOSALS, CRASHES and DELAYS (messages held back).
 * Each WITHOUT_ macro takes out one safeguard.
 */

#define STRAIGHT 1
#define CROSSING 2
#define WOUND 4
#define same_place(pose) (pose == CROSSING -> CROSSING : STRAIGHT | WOUND)
#define single(poses) (poses == STRAIGHT || poses == CROSSING || poses == WOUND)
#define each(k) for (k : 0 .. ROBOTS - 1)

/* The first robot's save may be of any age. The others save at every step. */
#define saves_always(i) (i > 0)

#ifdef WITHOUT_WITNESSES
#define placed(i, k) (mind[i].recalls[k])
#else
#define placed(i, k) (mind[i].recalls[k] && (saves_always(i) || !(hearsay & 1 << k)))
#endif

mtype = { running, recovering, cable_unknown, down };

/* What a robot knows, and so also what it says. Sets of poses are bit masks. */
typedef Mind {
  mtype mode;
  byte holds;          /* Its committed path. */
  byte wants;          /* Its open proposal, or 0. */
  byte ballot;         /* The number of that. */
  byte yes[ROBOTS];    /* The number of the proposal of each peer that it agreed to. */
  byte recalls[ROBOTS] /* Where each peer may be, or 0 if it does not know. */
}

Mind mind[ROBOTS];
Mind late[ROBOTS];      /* One message of each that is still on its way. */
byte superseded[ROBOTS]; /* The robots that have had a later message than that. */
byte restarted[ROBOTS];  /* The robots that have restarted since it was sent. */

byte agreed[ROBOTS];   /* Who has said yes to the open proposal. */
byte retired[ROBOTS];  /* Whom each has retired. */
byte briefed[ROBOTS];  /* Who has given a recovering robot their account of it. */
byte accounts[ROBOTS]; /* Every pose that those accounts and its save allow. */
byte disk[ROBOTS];
byte numbered[ROBOTS];
byte saved_recalls[ROBOTS]; /* In the first robot's save. Only a third robot can correct them. */
byte hearsay;               /* The peers that it knows of only from there. */

byte pose[ROBOTS];  /* The truth. */
byte flying[ROBOTS]; /* The poses that the vehicle may yet pass through. */
byte dead;

byte proposals = PROPOSALS, crashes = CRASHES, delays = DELAYS;
hidden byte k, needed, fitting;

inline withdraw(i) {
  mind[i].wants = 0;
  mind[i].ballot = 0;
  agreed[i] = 0
}

inline vote(i, j, said) {
  if
#ifndef WITHOUT_LOCATED_VOTERS
  :: mind[i].mode != running
#endif
  :: said.wants & mind[i].holds & CROSSING
  :: else ->
    if
#ifndef WITHOUT_OWN_PROPOSAL
    :: (said.wants & mind[i].wants & CROSSING) && i < j
    :: (said.wants & mind[i].wants & CROSSING) && i > j -> withdraw(i); mind[i].yes[j] = said.ballot
#endif
    :: else -> mind[i].yes[j] = said.ballot
    fi
  fi
}

inline count_answer(i, j, said) {
  if
#ifdef WITHOUT_PROPOSAL_NUMBERS
  :: mind[i].wants && said.yes[i] -> agreed[i] = agreed[i] | 1 << j
#else
  :: mind[i].wants && said.yes[i] == mind[i].ballot -> agreed[i] = agreed[i] | 1 << j
#endif
  :: else
  fi
}

inline take_report(i, j, said) {
  if
#ifdef WITHOUT_PROPOSALS_REMEMBERED
  :: said.mode == running -> mind[i].recalls[j] = said.holds
#else
  :: said.mode == running -> mind[i].recalls[j] = said.holds | said.wants
#endif
  :: else
  fi;
  hearsay = (i == 0 && said.mode == running -> hearsay & ~(1 << j) : hearsay);
  if
  :: mind[i].mode == recovering && !(briefed[i] & 1 << j) ->
    accounts[i] = accounts[i] | said.recalls[i];
    briefed[i] = briefed[i] | 1 << j
  :: else
  fi;
  if
  :: said.wants && !(retired[i] & 1 << j) -> vote(i, j, said)
  :: else
  fi
}

/* An answer counts in any order, and a report only if it is the latest. */
inline hear(i, j) {
  if
  :: d_step {
      j != i && mind[i].mode != down && mind[j].mode != down;
      superseded[j] = (late[j].mode -> superseded[j] | 1 << i : 0);
      count_answer(i, j, mind[j]);
      take_report(i, j, mind[j])
    }
  :: d_step {
#ifdef WITHOUT_ECHOES
      j != i && mind[i].mode != down && late[j].mode;
#else
      j != i && mind[i].mode != down && late[j].mode && !(restarted[j] & 1 << i);
#endif
      count_answer(i, j, late[j]);
      if
#ifndef WITHOUT_SEQUENCE_NUMBERS
      :: superseded[j] & 1 << i
#endif
      :: else -> take_report(i, j, late[j])
      fi
    }
  /* The operator retires only a robot that is dead for good. */
  :: d_step {
      (dead & ~retired[i] & 1 << j) && mind[i].mode != down;
      retired[i] = retired[i] | 1 << j;
      withdraw(i)
    }
  /* A robot that is unsure of a retired one's place learns it from a third. */
  :: d_step {
      j != i && mind[i].mode != down && mind[j].mode != down && (retired[i] & retired[j]);
      each(k) {
        if
        :: (retired[i] & retired[j] & 1 << k) && !placed(i, k) ->
          mind[i].recalls[k] = mind[j].recalls[k];
          hearsay = hearsay & ~(1 << k)
        :: else
        fi
      }
      skip
    }
  fi
}

inline find_needed(i) {
  needed = 0;
  each(k) {
    if
    :: k != i && !((retired[i] & 1 << k) && placed(i, k)) -> needed = needed | 1 << k
    :: else
    fi
  }
}

inline propose(i, poses) {
  proposals--;
  numbered[i]++;
  mind[i].wants = mind[i].holds | poses;
  mind[i].ballot = numbered[i]
}

inline commit(i) {
  find_needed(i);
  each(k) {
    if
    :: (retired[i] & 1 << k) && (mind[i].recalls[k] & mind[i].wants & CROSSING) -> needed = 255
    :: else
    fi
  }
  if
  :: !(needed & ~agreed[i]) ->
    mind[i].holds = mind[i].wants;
    flying[i] = mind[i].wants;
    withdraw(i)
  :: else
  fi
}

inline crash(i) {
  crashes--;
  if
  :: saves_always(i) && mind[i].mode == running -> disk[i] = mind[i].holds | mind[i].wants
  :: else
  fi;
  withdraw(i);
  mind[i].mode = down;
  mind[i].holds = 0;
  briefed[i] = 0;
  accounts[i] = 0;
  each(k) {
    mind[i].yes[k] = 0;
    mind[i].recalls[k] = (saves_always(i) -> mind[i].recalls[k] : saved_recalls[k]);
    superseded[k] = superseded[k] & ~(1 << i)
  }
  hearsay = (saves_always(i) -> hearsay : 254);
  retired[i] = (saves_always(i) -> retired[i] : 0)
}

inline recover(i) {
  find_needed(i);
#ifdef WITHOUT_PEERS_ACCOUNTS
  needed = 0;
#endif
  fitting = accounts[i] & same_place(pose[i]);
  if
  :: needed & ~briefed[i]
  :: else ->
    if
    :: single(fitting) ->
      assert(fitting == pose[i]); /* It has not guessed wrong. */
      mind[i].holds = fitting;
      mind[i].mode = running
    :: else -> mind[i].mode = cable_unknown
    fi;
    briefed[i] = 0;
    accounts[i] = 0
  fi
}

inline move(i, to) {
  pose[i] = to;
  each(k) { assert(k == i || (pose[k] & pose[i]) != CROSSING) } /* It hits nobody. */
  skip
}

proctype robot(byte i) {
end:
  do
  :: hear(i, 0)
  :: hear(i, 1)
#if ROBOTS > 2
  :: hear(i, 2)
#endif
  :: d_step {
      delays > 0 && mind[i].mode != down;
      delays--;
      late[i].mode = mind[i].mode;
      late[i].holds = mind[i].holds;
      late[i].wants = mind[i].wants;
      late[i].ballot = mind[i].ballot;
      each(k) {
        late[i].yes[k] = mind[i].yes[k];
        late[i].recalls[k] = mind[i].recalls[k]
      }
      superseded[i] = 0;
      restarted[i] = 0
    }

  /* Proposing, giving up, and committing. */
  :: d_step { proposals > 0 && mind[i].mode == running && !mind[i].wants; propose(i, CROSSING | STRAIGHT) }
  :: d_step { proposals > 0 && mind[i].mode == running && !mind[i].wants; propose(i, CROSSING | WOUND) }
  :: d_step { mind[i].wants; withdraw(i) }
  :: d_step { mind[i].wants; commit(i) }

  /* The vehicle is as late as it likes, and stops anywhere, with or without its planner. */
  :: d_step { (flying[i] & CROSSING) && pose[i] != CROSSING; move(i, CROSSING) }
  :: d_step { (flying[i] & STRAIGHT) && pose[i] == CROSSING; move(i, STRAIGHT) }
  :: d_step { (flying[i] & WOUND) && pose[i] == CROSSING; move(i, WOUND) }
  :: d_step { flying[i]; flying[i] = 0 }

  /* It gives space up once odometry shows that it has left. */
#ifdef WITHOUT_ODOMETRY
  :: d_step { mind[i].mode == running && (mind[i].holds & WOUND); withdraw(i); mind[i].holds = WOUND }
#else
  :: d_step { mind[i].mode == running && !flying[i] && mind[i].holds != pose[i]; withdraw(i); mind[i].holds = pose[i] }
#endif

  /* Crashes and restarts. */
  :: d_step {
      !saves_always(i) && mind[i].mode == running && crashes > 0;
      each(k) { saved_recalls[k] = (ROBOTS > 2 -> mind[i].recalls[k] : 0) }
      disk[i] = mind[i].holds | mind[i].wants
    }
  :: d_step { crashes > 0 && mind[i].mode != down; crash(i) }
  :: d_step { mind[i].mode == down && !dead; dead = 1 << i }
  :: d_step {
      mind[i].mode == down && !(dead & 1 << i);
      mind[i].mode = recovering;
      accounts[i] = disk[i];
      each(k) { restarted[k] = (late[k].mode -> restarted[k] | 1 << i : 0) }
      skip
    }
  :: d_step { mind[i].mode == recovering && !flying[i]; recover(i) }
  od
}

init {
  byte i;
  atomic {
    each(i) {
      mind[i].mode = running;
      mind[i].holds = STRAIGHT;
      pose[i] = STRAIGHT;
      disk[i] = STRAIGHT;
      each(k) { mind[i].recalls[k] = (k == i -> 0 : STRAIGHT) }
      run robot(i)
    }
  }
}
