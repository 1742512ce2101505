# Three small drones shuttle across a room 15 times.
version: 1
workspace: {min: [-2.75, -2.75, 0], max: [2.75, 2.75, 1.8]}
defaults: {radius: 0.35, max_velocity: 0.7, max_acceleration: 2, max_jerk: 3.5, tether_length: 8}
robots:
  - {name: r1, base: [-2.5, -3], start: [-1.5, -2, 1],
     goals: [[1.5, 2, 1], home, [1.5, 2, 1], home, [1.5, 2, 1], home, [1.5, 2, 1], home,
             [1.5, 2, 1], home, [1.5, 2, 1], home, [1.5, 2, 1], home, [1.5, 2, 1], home,
             [1.5, 2, 1], home, [1.5, 2, 1], home, [1.5, 2, 1], home, [1.5, 2, 1], home,
             [1.5, 2, 1], home, [1.5, 2, 1], home, [1.5, 2, 1], home]}
  - {name: r2, base: [-2.5, 3], start: [-1.5, 2, 1],
     goals: [[1.5, -2, 1], home, [1.5, -2, 1], home, [1.5, -2, 1], home, [1.5, -2, 1], home,
             [1.5, -2, 1], home, [1.5, -2, 1], home, [1.5, -2, 1], home, [1.5, -2, 1], home,
             [1.5, -2, 1], home, [1.5, -2, 1], home, [1.5, -2, 1], home, [1.5, -2, 1], home,
             [1.5, -2, 1], home, [1.5, -2, 1], home, [1.5, -2, 1], home]}
  - {name: r3, base: [-3, 0], start: [-2, 0, 1],
     goals: [[2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home,
             [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home,
             [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home, [2, 0, 1], home]}
mission: {together: false, time_limit: 900}
