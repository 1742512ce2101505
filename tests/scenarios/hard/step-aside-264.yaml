# A lower robot has to step aside instead of asking for the upper cable to be moved.
version: 1
workspace: {min: [-8.035, -7.141, 0], max: [8.035, 7.141, 0]}
robots:
  - name: "r1"
    base: [-6.498, -6.552]
    start: [-6.766, -6.091, 0]
    goals: [[2.766, 2.857, 0], [5.172, -6.801, 0]]
    tether_length: 20.941
    radius: 0.428
    max_velocity: 2.093
    max_acceleration: 3.595
    max_jerk: 5.474
  - name: "r2"
    base: [5.472, -6.302]
    start: [6.396, -5.078, 0]
    goals: [home, home]
    tether_length: 2.878
    radius: 0.221
    max_velocity: 1.605
    max_acceleration: 3.942
    max_jerk: 9.861
  - name: "r3"
    base: [2.819, 7.117]
    start: [2.976, 6.089, 0]
    goals: [[7.186, -4.237, 0], [-4.459, -2.914, 0]]
    tether_length: 13.517
    radius: 0.389
    max_velocity: 1.822
    max_acceleration: 3.141
    max_jerk: 9.788
  - name: "r4"
    base: [5.97, -6.52]
    start: [6.758, -6.786, 0]
    goals: [[4.364, 6.952, 0], [4.251, 0.441, 0]]
    tether_length: 13.867
    radius: 0.222
    max_velocity: 2.754
    max_acceleration: 3.968
    max_jerk: 11.199
  - name: "r5"
    base: [-6.788, -4.488]
    start: [-7.482, -4.003, 0]
    goals: [[-3.919, 0.185, 0], [7.821, -4.333, 0]]
    tether_length: 14.948
    radius: 0.241
    max_velocity: 2.079
    max_acceleration: 4.562
    max_jerk: 7.882
  - name: "r6"
    base: [-7.31, 6.032]
    start: [-6.405, 6.477, 0]
    goals: [[-5.048, -5.16, 0], [6.658, -1.741, 0]]
    tether_length: 23.633
    radius: 0.413
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r7"
    base: [6.851, 6.958]
    start: [5.1, 5.219, 0]
    goals: [[-7.212, -1.604, 0], [-6.196, 3.173, 0]]
    tether_length: 20.605
    radius: 0.292
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r8"
    base: [3.959, 7.024]
    start: [3.96, 5.972, 0]
    goals: [[6.995, 0.186, 0], [4.122, 3.7, 0]]
    tether_length: 12.369
    radius: 0.379
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r9"
    base: [7.824, 2.426]
    start: [5.572, 1.536, 0]
    goals: [[-4.377, 2.677, 0], [-7.23, -0.464, 0]]
    tether_length: 16.323
    radius: 0.179
    max_velocity: 1.945
    max_acceleration: 3.747
    max_jerk: 3.004
mission: {goal_tolerance: 0.2, time_limit: 501, together: true}
events:
  - {at: 8.819, robot: "r5", goals: [[4.435, -5.322, 0], [7.821, -4.333, 0]]}
  - {at: 6.529, robot: "r1", goals: [[7.983, -5.712, 0], [5.172, -6.801, 0]]}
obstacles:
  - box: {center: [0.111, -6.551], size: [3.508, 5.18]}
  - box: {center: [0.111, -0.395], size: [3.517, 4.653]}
  - box: {center: [0.111, 6.264], size: [3.395, 5.755]}
  - polygon: [[-2.756, 2.632], [-6.957, -2.078], [-6.897, -2.132], [-2.696, 2.579]]
  - box: {center: [-0.928, 0.473], size: [1.387, 1.249]}
