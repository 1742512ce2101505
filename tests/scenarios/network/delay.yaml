# The circle mission on a poor network.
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
  - {name: r2, base: [-7.165, -7.41], start: [-5, -8.66, 1], goals: [[5, 8.66, 2], home]}
  - {name: r3, base: [2.835, -9.91], start: [5, -8.66, 1], goals: [[-5, 8.66, 2], home]}
  - {name: r4, base: [10, -2.5], start: [10, 0, 1], goals: [[-10, 0, 2], home]}
  - {name: r5, base: [7.165, 7.41], start: [5, 8.66, 1], goals: [[-5, -8.66, 2], home]}
  - {name: r6, base: [-2.835, 9.91], start: [-5, 8.66, 1], goals: [[5, -8.66, 2], home]}
mission: {time_limit: 150}
network: {delay: 0.2, jitter: 0.1}
