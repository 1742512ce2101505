# Robots that a stopped team had pinned have to go on when it is resumed.
version: 1
workspace: {min: [-7.925, -6.883, 0], max: [7.925, 6.883, 0]}
robots:
  - name: "r1"
    base: [-6.638, 2.313]
    start: [-7.648, 1.254, 0]
    goals: [[-7.421, -5.293, 0], [7.365, 0.54, 0], home]
    tether_length: 28.071
    radius: 0.316
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r2"
    base: [-7.664, -4.944]
    start: [-6.075, -3.83, 0]
    goals: [[6.17, -5.363, 0], [5.623, -6.175, 0], home]
    tether_length: 20.525
    radius: 0.213
    max_velocity: 1.336
    max_acceleration: 2.146
    max_jerk: 10.918
  - name: "r3"
    base: [-7.572, -5.769]
    start: [-6.414, -5.762, 0]
    goals: [[6.491, 4.275, 0], [-5.108, 5.601, 0], home]
    tether_length: 21.924
    radius: 0.246
    max_velocity: 2.812
    max_acceleration: 3.391
    max_jerk: 4.57
  - name: "r4"
    base: [-6.768, 5.055]
    start: [-5.501, 6.441, 0]
    goals: [[-6.94, -0.055, 0], [-2.513, -5.206, 0], home]
    tether_length: 17.304
    radius: 0.211
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r5"
    base: [-8.104, 5.408]
    start: [-7.389, 4.264, 0]
    goals: [[-1.023, -2.184, 0], [3.763, -4.822, 0], home]
    tether_length: 29.781
    radius: 0.137
    max_velocity: 2.662
    max_acceleration: 4.356
    max_jerk: 9.574
  - name: "r6"
    base: [-7.205, -1.65]
    start: [-6.851, -0.095, 0]
    goals: [[3.353, 6.649, 0], [5.356, 5.583, 0], home]
    tether_length: 15.058
    radius: 0.142
    max_velocity: 2.009
    max_acceleration: 3.147
    max_jerk: 4.458
  - name: "r7"
    base: [-8.015, -2.161]
    start: [-7.771, -3.248, 0]
    goals: [[5.25, 3.864, 0], [7.131, -5.153, 0], home]
    tether_length: 19.242
    radius: 0.139
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
mission: {goal_tolerance: 0.2, time_limit: 347, together: true}
network:
  delay: 0.012
  loss: 0.231
events:
  - {at: 9.77, robot: "r6", do: stop}
  - {at: 13.662, robot: "r6", do: resume}
obstacles:
  - box: {center: [0.717, -3.831], size: [2.619, 10.104]}
  - box: {center: [0.717, 5.548], size: [2.712, 6.67]}
