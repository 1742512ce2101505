# A robot whose goal plugs a corridor has to take the top level before it goes in.
version: 1
workspace: {min: [-8.884, -6.737, 0], max: [8.884, 6.737, 0]}
robots:
  - name: "r1"
    base: [7.984, -5.36]
    start: [8.56, -5.672, 0]
    goals: [[-4.309, 2.911, 0], [5.767, 1.238, 0]]
    tether_length: 28.562
    radius: 0.654
    max_velocity: 1.617
    max_acceleration: 3.721
    max_jerk: 6.738
  - name: "r2"
    base: [-9.216, 4.471]
    start: [-8.269, 3.084, 0]
    goals: [[-6.239, -5.533, 0], [5.503, -2.229, 0]]
    tether_length: 16.729
    radius: 0.443
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r3"
    base: [8.482, -3.334]
    start: [7.169, -4.536, 0]
    goals: [[2.166, 3.692, 0], [1.94, -0.313, 0]]
    tether_length: 9.748
    radius: 0.392
    max_velocity: 2.907
    max_acceleration: 3.162
    max_jerk: 3.529
  - name: "r4"
    base: [7.715, 0.883]
    start: [5.558, 2.086, 0]
    goals: [[-0.483, -0.521, 0], [8.787, 5.076, 0]]
    tether_length: 9.073
    radius: 0.428
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r5"
    base: [5.86, 5.499]
    start: [6.441, 5.107, 0]
    goals: [[-4.781, -2.551, 0], [3.985, -5.498, 0]]
    tether_length: 13.952
    radius: 0.479
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r6"
    base: [-9.047, -3.74]
    start: [-8.852, -1.628, 0]
    goals: [[-7.398, 3.909, 0], [-5.423, 3.233, 0]]
    tether_length: 8.721
    radius: 0.456
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r7"
    base: [-8.49, -0.05]
    start: [-6.951, 1.791, 0]
    goals: [[4.512, -6.444, 0], [-7.796, -4.065, 0]]
    tether_length: 15.733
    radius: 0.615
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r8"
    base: [8.198, 0.019]
    start: [7.613, -0.631, 0]
    goals: [[2.053, 2.659, 0], [-7.829, -2.533, 0]]
    tether_length: 18.129
    radius: 0.295
    max_velocity: 1.846
    max_acceleration: 2.048
    max_jerk: 10.333
mission: {goal_tolerance: 0.2, time_limit: 320, together: true}
obstacles:
  - box: {center: [-0.951, -5.306], size: [3.934, 6.862]}
  - box: {center: [-0.951, 4.369], size: [3.861, 8.736]}
  - circle: {center: [-6.872, 6.214], radius: 0.58}
  - circle: {center: [3.027, 1.347], radius: 0.271}
