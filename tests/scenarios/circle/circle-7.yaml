# Across the circle through nine pillars, and home.
version: 1
workspace: {min: [-15, -15, 0], max: [15, 15, 2.5]}
obstacles:
  [{box: {center: [-6, -6], size: [0.5, 0.5]}}, {box: {center: [-6, 0], size: [0.5, 0.5]}},
   {box: {center: [-6, 6], size: [0.5, 0.5]}}, {box: {center: [0, -6], size: [0.5, 0.5]}},
   {box: {center: [0, 0], size: [0.5, 0.5]}}, {box: {center: [0, 6], size: [0.5, 0.5]}},
   {box: {center: [6, -6], size: [0.5, 0.5]}}, {box: {center: [6, 0], size: [0.5, 0.5]}},
   {box: {center: [6, 6], size: [0.5, 0.5]}}]
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 25}
robots:
  - {name: r1, base: [-10, 2.5], start: [-10, 0, 1], goals: [[10, 0, 2], home]}
  - {name: r2, base: [-8.189, -6.26], start: [-6.235, -7.818, 1], goals: [[6.235, 7.818, 2], home]}
  - {name: r3, base: [-0.212, -10.306], start: [2.225, -9.749, 1],
     goals: [[-2.225, 9.749, 2], home]}
  - {name: r4, base: [7.925, -6.591], start: [9.01, -4.339, 1], goals: [[-9.01, 4.339, 2], home]}
  - {name: r5, base: [10.094, 2.086], start: [9.01, 4.339, 1], goals: [[-9.01, -4.339, 2], home]}
  - {name: r6, base: [4.663, 9.193], start: [2.225, 9.749, 1], goals: [[-2.225, -9.749, 2], home]}
  - {name: r7, base: [-4.28, 9.377], start: [-6.235, 7.818, 1], goals: [[6.235, -7.818, 2], home]}
mission: {time_limit: 150}
