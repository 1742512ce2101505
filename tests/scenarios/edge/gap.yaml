# The only way is a gap 0.3 m wider than the robot.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
obstacles:
  - box: {center: [0, 6.375], size: [0.4, 7.25]}
  - box: {center: [0, -4.375], size: [0.4, 11.25]}
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 40}
robots:
  - {name: r1, base: [-9, 0], start: [-8, 0, 1], goals: [[7, -4, 1], home]}
mission: {time_limit: 200}
