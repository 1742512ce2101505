# A very slow vehicle.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
defaults: {radius: 0.6, max_velocity: 0.05, max_acceleration: 0.1, max_jerk: 0.2, tether_length: 40}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1], goals: [[-5, 1, 1], home]}
mission: {time_limit: 200}
