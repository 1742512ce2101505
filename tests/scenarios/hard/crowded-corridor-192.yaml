# A refuge lies beyond two other robots, which have to leave the corridor first.
version: 1
workspace: {min: [-8.661, -7.376, 0], max: [8.661, 7.376, 2.5]}
robots:
  - name: "r1"
    base: [-8.145, -1.327]
    start: [-8.443, -1.932, 1.723]
    goals: [[5.588, -5.152, 0.99], [-7.416, 5.794, 1.534], home]
    tether_length: 22.809
    radius: 0.343
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r2"
    base: [-7.352, -4.872]
    start: [-6.454, -3.076, 0.968]
    goals: [[1.908, 0.359, 2.199], [7.828, -2.701, 0.601], home]
    tether_length: 32.287
    radius: 0.145
    max_velocity: 2.902
    max_acceleration: 2.376
    max_jerk: 8.023
  - name: "r3"
    base: [-8.816, 4.94]
    start: [-7.413, 3.848, 0.837]
    goals: [[5.557, -5.986, 1.816], [5.686, -7.138, 1.449], home]
    tether_length: 40.267
    radius: 0.226
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r4"
    base: [-7.672, 2.836]
    start: [-8.05, 2.321, 1.052]
    goals: [[2.355, 5.893, 1.026], [6.515, 1.757, 0.918], home]
    tether_length: 24.159
    radius: 0.144
    max_velocity: 2.564
    max_acceleration: 2.19
    max_jerk: 8.174
  - name: "r5"
    base: [-7.296, -1.698]
    start: [-6.38, -1.474, 0.598]
    goals: [[-8.047, 3.831, 1.196], [3.227, 7.147, 0.617], home]
    tether_length: 25.024
    radius: 0.142
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r6"
    base: [-8.964, -2.49]
    start: [-7.654, -2.18, 1.797]
    goals: [home, [-4.432, -5.422, 1.72], home]
    tether_length: 9.494
    radius: 0.274
    max_velocity: 1.845
    max_acceleration: 2.661
    max_jerk: 3.38
  - name: "r7"
    base: [-7.758, -4.272]
    start: [-8.06, -5.016, 1.356]
    goals: [[-4.696, 1.012, 1.707], [4.577, -7.204, 0.779], home]
    tether_length: 25.951
    radius: 0.315
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r8"
    base: [-8.885, 6.348]
    start: [-7.484, 4.945, 0.986]
    goals: [[7.192, -3.254, 1.82], [4.977, 5.826, 1.215], home]
    tether_length: 38.595
    radius: 0.338
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r9"
    base: [-7.626, -3.905]
    start: [-6.794, -2.332, 1.754]
    goals: [[-3.198, 3.022, 1.401], [5.92, 3.779, 1.817], home]
    tether_length: 39.263
    radius: 0.2
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r10"
    base: [-7.203, 6.635]
    start: [-7.764, 7.276, 2.213]
    goals: [[4.193, -6.531, 2.128], [5.613, 1.181, 1.091], home]
    tether_length: 42.967
    radius: 0.292
    max_velocity: 1.605
    max_acceleration: 2.65
    max_jerk: 9.026
  - name: "r11"
    base: [-8.802, 1.599]
    start: [-8.307, 1.526, 1.888]
    goals: [[4.504, -4.497, 2.083], [-4.961, -0.31, 2.109], home]
    tether_length: 34.813
    radius: 0.328
    max_velocity: 1.572
    max_acceleration: 2.049
    max_jerk: 4.213
mission: {goal_tolerance: 0.2, time_limit: 771, together: true}
network:
  delay: 0.238
  jitter: 0.016
events:
  - {at: 7.25, robot: "r1", goals: [[-6.156, 6.21, 1.385], home]}
  - {at: 2.613, robot: "r6", goals: [home, home]}
  - {at: 3.711, robot: "r9", goals: [[7.203, -1.567, 1.413], home]}
obstacles:
  - box: {center: [-0.761, -6.384], size: [3.837, 5.983]}
  - box: {center: [-0.761, 0.639], size: [3.922, 5.597]}
  - box: {center: [-0.761, 6.993], size: [3.973, 4.766]}
  - polygon: [[3.314, -7.038], [1.922, -0.185], [1.555, -0.26], [2.946, -7.113]]
