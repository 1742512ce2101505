# A U-shaped wall opens towards the robot.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
obstacles:
  - polygon: [[0, -5], [4, -5], [4, 5], [0, 5], [0, 4.5], [3.5, 4.5], [3.5, -4.5], [0, -4.5]]
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 40}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1], goals: [[7, 0, 1], home]}
mission: {time_limit: 200}
