# Goals 1 mm away, 5 cm away, straight up, and 0.3 m away.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 40}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1],
     goals: [[-7.999, 0, 1], [-7.95, 0, 1], [-8, 0, 2.4], [-7.7, 0, 2.4], home]}
mission: {goal_tolerance: 0.01, time_limit: 200}
