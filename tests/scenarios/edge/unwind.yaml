# The cable only reaches each goal from its own side of the rack.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
obstacles:
  - box: {center: [0, 0], size: [10, 2]}
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 13.5}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1], goals: [[2, 2.5, 1], [2, -2.5, 1], home]}
mission: {time_limit: 200}
