# Three robots among close bases wait for each other in a ring.
version: 1
workspace: {min: [-7.612, -7.8, 0], max: [7.612, 7.8, 0]}
robots:
  - name: "r1"
    base: [-6.603, 2.996]
    start: [-6.641, 2.221, 0]
    goals: [[7.504, 6.76, 0], home]
    tether_length: 15.746
    radius: 0.558
    max_velocity: 1.025
    max_acceleration: 1.505
    max_jerk: 7.881
  - name: "r2"
    base: [-7.541, 0.41]
    start: [-7.307, 0.08, 0]
    goals: [[1.504, -1.129, 0], home]
    tether_length: 32.191
    radius: 0.543
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r3"
    base: [-6.966, -5.361]
    start: [-4.918, -6.154, 0]
    goals: [[1.288, -7.758, 0], home]
    tether_length: 25.843
    radius: 0.519
    max_velocity: 2.414
    max_acceleration: 3.253
    max_jerk: 11.29
  - name: "r4"
    base: [-7.605, -2.943]
    start: [-7.19, -3.184, 0]
    goals: [[5.09, -2.814, 0], home]
    tether_length: 17.411
    radius: 0.261
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r5"
    base: [-6.367, 6.982]
    start: [-4.833, 6.125, 0]
    goals: [[5.367, -5.83, 0], home]
    tether_length: 34.457
    radius: 0.535
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r6"
    base: [-6.295, -2.424]
    start: [-6.724, -1.964, 0]
    goals: [home, home]
    tether_length: 15.936
    radius: 0.267
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r7"
    base: [-7.863, -1.769]
    start: [-5.793, -0.986, 0]
    goals: [[2.256, -3.514, 0], home]
    tether_length: 27.546
    radius: 0.338
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r8"
    base: [-6.149, 4.476]
    start: [-5.427, 4.036, 0]
    goals: [[3.708, 7.694, 0], home]
    tether_length: 25.023
    radius: 0.51
    max_velocity: 1.495
    max_acceleration: 3.977
    max_jerk: 11.818
mission: {goal_tolerance: 0.2, time_limit: 543, together: true}
events:
  - {at: 7.692, robot: "r1", goals: [[4.339, 1.964, 0], [7.249, -2.672, 0]]}
  - {at: 7.692, robot: "r2", goals: [[7.21, -5.486, 0], [-3.459, 4.008, 0]]}
  - {at: 7.692, robot: "r3", goals: [[2.276, -6.38, 0], [5.739, 5.102, 0]]}
  - {at: 7.692, robot: "r4", goals: [[1.924, 3.898, 0], [-6.737, -1.27, 0]]}
  - {at: 7.692, robot: "r5", goals: [[2.97, -4.128, 0], [-3.114, 6.677, 0]]}
  - {at: 7.692, robot: "r6", goals: [[6.038, 5.627, 0], [-6.935, 7.193, 0]]}
  - {at: 7.692, robot: "r7", goals: [[-5.898, 4.891, 0], [6.334, 1.022, 0]]}
  - {at: 7.692, robot: "r8", goals: [[5.399, 7.326, 0], [5.018, -7.414, 0]]}
obstacles:
  - box: {center: [-0.807, -4.47], size: [2.906, 10.659]}
  - box: {center: [-0.807, 6.07], size: [2.782, 7.459]}
  - polygon: [[7.602, 0.89], [6.314, -2.282], [6.498, -2.357], [7.711, 0.631], [9.137, 0.052], [9.212, 0.236]]
  - box: {center: [-7.407, -6.638], size: [0.94, 0.485]}
  - box: {center: [2.127, 4.885], size: [1.332, 1.04]}
  - box: {center: [-1.746, 0.531], size: [1.218, 0.634]}
  - circle: {center: [-4.984, 0.363], radius: 0.233}
