# Two slower robots park with their cables across the first one's way home.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 40}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1], goals: [[2, 0, 1], [2, 0, 2], home]}
  - {name: r2, base: [0, -9], start: [0, -8, 1], max_velocity: 1, goals: [[-5, 5, 1]]}
  - {name: r3, base: [3, 9], start: [3, 8, 1], max_velocity: 1, goals: [[-4, -5, 1]]}
mission: {time_limit: 200, together: false}
