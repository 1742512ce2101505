# A pinned robot plugs the corridor that the robot above it has to go back through.
version: 1
workspace: {min: [-7.163, -6.505, 0], max: [7.163, 6.505, 0]}
robots:
  - name: "r1"
    base: [-7.609, 4.088]
    start: [-6.614, 2.579, 0]
    goals: [[7.03, 5.432, 0], home]
    tether_length: 15.001
    radius: 0.581
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r2"
    base: [-6.227, 4.756]
    start: [-5.718, 5.628, 0]
    goals: [[4.803, 3.802, 0], home]
    tether_length: 11.371
    radius: 0.338
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r3"
    base: [-7.472, -5.587]
    start: [-6.577, -6.267, 0]
    goals: [[5.079, -0.925, 0], home]
    tether_length: 24.593
    radius: 0.339
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r4"
    base: [-6.069, -4.492]
    start: [-5.207, -4.068, 0]
    goals: [[1.891, -1.236, 0], home]
    tether_length: 11.622
    radius: 0.259
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r5"
    base: [-6.917, -5.595]
    start: [-6.55, -5.118, 0]
    goals: [[-5.021, 3.235, 0], home]
    tether_length: 14.683
    radius: 0.267
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r6"
    base: [-6.412, -0.834]
    start: [-5.367, 0.504, 0]
    goals: [[2.554, 4.237, 0], home]
    tether_length: 27.162
    radius: 0.283
    max_velocity: 1.279
    max_acceleration: 2.716
    max_jerk: 8.769
mission: {goal_tolerance: 0.2, time_limit: 226, together: false}
events:
  - {at: 3.241, robot: "r5", goals: [[5.783, -3.475, 0], home]}
  - {at: 8.332, robot: "r6", goals: [[5.885, 2.803, 0], home]}
  - {at: 1.061, robot: "r6", goals: [[5.485, 5.632, 0], home]}
obstacles:
  - box: {center: [-0.443, -5.928], size: [3.419, 5.154]}
  - box: {center: [-0.443, 0.883], size: [3.326, 5.086]}
  - box: {center: [-0.443, 6.834], size: [3.411, 3.341]}
