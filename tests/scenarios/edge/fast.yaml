# A very fast vehicle.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
obstacles:
  - box: {center: [0, 1.5], size: [0.5, 0.5]}
defaults: {radius: 0.6, max_velocity: 10, max_acceleration: 8, max_jerk: 30, tether_length: 40}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1], goals: [[9, 3, 1], home]}
mission: {time_limit: 200}
