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
  - {name: r2, base: [-10.196, -1.517], start: [-9.239, -3.827, 1],
     goals: [[9.239, 3.827, 2], home]}
  - {name: r3, base: [-8.839, -5.303], start: [-7.071, -7.071, 1], goals: [[7.071, 7.071, 2], home]}
  - {name: r4, base: [-6.137, -8.282], start: [-3.827, -9.239, 1], goals: [[3.827, 9.239, 2], home]}
  - {name: r5, base: [-2.5, -10], start: [0, -10, 1], goals: [[0, 10, 2], home]}
  - {name: r6, base: [1.517, -10.196], start: [3.827, -9.239, 1], goals: [[-3.827, 9.239, 2], home]}
  - {name: r7, base: [5.303, -8.839], start: [7.071, -7.071, 1], goals: [[-7.071, 7.071, 2], home]}
  - {name: r8, base: [8.282, -6.137], start: [9.239, -3.827, 1], goals: [[-9.239, 3.827, 2], home]}
  - {name: r9, base: [10, -2.5], start: [10, 0, 1], goals: [[-10, 0, 2], home]}
  - {name: r10, base: [10.196, 1.517], start: [9.239, 3.827, 1], goals: [[-9.239, -3.827, 2], home]}
  - {name: r11, base: [8.839, 5.303], start: [7.071, 7.071, 1], goals: [[-7.071, -7.071, 2], home]}
  - {name: r12, base: [6.137, 8.282], start: [3.827, 9.239, 1], goals: [[-3.827, -9.239, 2], home]}
  - {name: r13, base: [2.5, 10], start: [0, 10, 1], goals: [[0, -10, 2], home]}
  - {name: r14, base: [-1.517, 10.196], start: [-3.827, 9.239, 1],
     goals: [[3.827, -9.239, 2], home]}
  - {name: r15, base: [-5.303, 8.839], start: [-7.071, 7.071, 1], goals: [[7.071, -7.071, 2], home]}
  - {name: r16, base: [-8.282, 6.137], start: [-9.239, 3.827, 1], goals: [[9.239, -3.827, 2], home]}
mission: {time_limit: 320}
