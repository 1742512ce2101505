# Five drones cross a circle through nine pillars, then come home with their cables free.
version: 1
workspace: {min: [-15, -15, 0], max: [15, 15, 2.5]}
obstacles:
  - box: {center: [-6, -6], size: [0.5, 0.5]}
  - box: {center: [-6, 0], size: [0.5, 0.5]}
  - box: {center: [-6, 6], size: [0.5, 0.5]}
  - box: {center: [0, -6], size: [0.5, 0.5]}
  - box: {center: [0, 0], size: [0.5, 0.5]}
  - box: {center: [0, 6], size: [0.5, 0.5]}
  - box: {center: [6, -6], size: [0.5, 0.5]}
  - box: {center: [6, 0], size: [0.5, 0.5]}
  - box: {center: [6, 6], size: [0.5, 0.5]}
defaults: {tether_length: 25, radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5}
robots:
  - {name: r1, base: [-10, 2.5], start: [-10, 0, 1], goals: [[10, 0, 2], home]}
  - {name: r2, base: [-5.5, -8.7], start: [-3.1, -9.5, 1], goals: [[3.1, 9.5, 2], home]}
  - {name: r3, base: [6.6, -7.9], start: [8.1, -5.9, 1], goals: [[-8.1, 5.9, 2], home]}
  - {name: r4, base: [9.6, 3.9], start: [8.1, 5.9, 1], goals: [[-8.1, -5.9, 2], home]}
  - {name: r5, base: [-0.7, 10.3], start: [-3.1, 9.5, 1], goals: [[3.1, -9.5, 2], home]}
mission: {time_limit: 150}
