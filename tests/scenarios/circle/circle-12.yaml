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
  - {name: r2, base: [-9.91, -2.835], start: [-8.66, -5, 1], goals: [[8.66, 5, 2], home]}
  - {name: r3, base: [-7.165, -7.41], start: [-5, -8.66, 1], goals: [[5, 8.66, 2], home]}
  - {name: r4, base: [-2.5, -10], start: [0, -10, 1], goals: [[0, 10, 2], home]}
  - {name: r5, base: [2.835, -9.91], start: [5, -8.66, 1], goals: [[-5, 8.66, 2], home]}
  - {name: r6, base: [7.41, -7.165], start: [8.66, -5, 1], goals: [[-8.66, 5, 2], home]}
  - {name: r7, base: [10, -2.5], start: [10, 0, 1], goals: [[-10, 0, 2], home]}
  - {name: r8, base: [9.91, 2.835], start: [8.66, 5, 1], goals: [[-8.66, -5, 2], home]}
  - {name: r9, base: [7.165, 7.41], start: [5, 8.66, 1], goals: [[-5, -8.66, 2], home]}
  - {name: r10, base: [2.5, 10], start: [0, 10, 1], goals: [[0, -10, 2], home]}
  - {name: r11, base: [-2.835, 9.91], start: [-5, 8.66, 1], goals: [[5, -8.66, 2], home]}
  - {name: r12, base: [-7.41, 7.165], start: [-8.66, 5, 1], goals: [[8.66, -5, 2], home]}
mission: {time_limit: 240}
