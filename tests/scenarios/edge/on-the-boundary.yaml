# Goals on a side and in a corner of the workspace.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 40}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1], goals: [[10, 0, 2.5], [10, 10, 0], home]}
mission: {time_limit: 200}
