# The upper robot has to go round the lower one's base rather than ask it to move.
version: 1
workspace: {min: [-7.355, -8.097, 0], max: [7.355, 8.097, 0]}
robots:
  - name: "r1"
    base: [6.526, -8.051]
    start: [6.509, -7.596, 0]
    goals: [[-0.435, -0.007, 0], [0.132, 4.489, 0]]
    tether_length: 23.254
    radius: 0.558
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r2"
    base: [-2.24, 6.867]
    start: [-1.632, 5.904, 0]
    goals: [[-5.063, -6.055, 0], [-7.247, -1.903, 0]]
    tether_length: 26.744
    radius: 0.252
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r3"
    base: [7.193, -1.047]
    start: [6.75, -0.456, 0]
    goals: [[-0.049, -4.771, 0], [4.99, 7.717, 0]]
    tether_length: 12.703
    radius: 0.318
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r4"
    base: [6.145, 2.867]
    start: [7.04, 1.265, 0]
    goals: [[-0.528, 5.096, 0], [-6.507, 1.59, 0]]
    tether_length: 13.016
    radius: 0.246
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r5"
    base: [6.05, 8.152]
    start: [3.974, 6.931, 0]
    goals: [[-5.007, -1.772, 0], [1.155, -1.899, 0]]
    tether_length: 15.165
    radius: 0.26
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r6"
    base: [6.027, -2.812]
    start: [4.926, -2.326, 0]
    goals: [[-5.923, -4.112, 0], [2.248, -4.779, 0]]
    tether_length: 23.861
    radius: 0.345
    max_velocity: 2.083
    max_acceleration: 2.083
    max_jerk: 9.659
  - name: "r7"
    base: [0.674, -8.509]
    start: [2.209, -7.74, 0]
    goals: [[-2.168, -4.784, 0], [0.091, 2.067, 0]]
    tether_length: 16.375
    radius: 0.552
    max_velocity: 1.696
    max_acceleration: 3.619
    max_jerk: 3.92
  - name: "r8"
    base: [-1.048, 8.298]
    start: [-2.668, 7.752, 0]
    goals: [[6.962, -1.89, 0], [1.819, -0.605, 0]]
    tether_length: 13.26
    radius: 0.518
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r9"
    base: [0.333, -7.136]
    start: [-1.403, -7.494, 0]
    goals: [[-4.667, 5.176, 0], [-4.069, 4.648, 0]]
    tether_length: 13.589
    radius: 0.285
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r10"
    base: [-4.232, 6.636]
    start: [-5.016, 5.441, 0]
    goals: [[3.949, -6.042, 0], [-2.889, -5.164, 0]]
    tether_length: 21.47
    radius: 0.345
    max_velocity: 1.657
    max_acceleration: 1.708
    max_jerk: 11.762
  - name: "r11"
    base: [-6.184, 1.1]
    start: [-6.921, -0.033, 0]
    goals: [[-1.121, -1.922, 0], [4.159, 0.018, 0]]
    tether_length: 16.672
    radius: 0.225
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r12"
    base: [6.328, 0.493]
    start: [5.833, 0.34, 0]
    goals: [[5.356, -7.12, 0], [7.319, -5.571, 0]]
    tether_length: 9.593
    radius: 0.459
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
mission: {goal_tolerance: 0.2, time_limit: 460, together: true}
obstacles:
  - polygon: [[0.31, 7.023], [2.9, 5.025], [3.057, 5.228], [0.467, 7.226]]
  - box: {center: [-6.739, -3.112], size: [1.381, 0.601]}
