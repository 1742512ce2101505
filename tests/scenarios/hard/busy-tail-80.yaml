# The head of the queue stalls while robots behind it keep moving.
version: 1
workspace: {min: [-8.628, -7.925, 0], max: [8.628, 7.925, 2.5]}
robots:
  - name: "r1"
    base: [7.774, -3.92]
    start: [7.39, -3.754, 1.868]
    goals: [[-2.516, 0.066, 1.335], [-2.369, -6.855, 2.165]]
    tether_length: 23.98
    radius: 0.643
    max_velocity: 2.003
    max_acceleration: 1.731
    max_jerk: 11.16
  - name: "r2"
    base: [-4.624, -7.219]
    start: [-4.105, -6.752, 1.797]
    goals: [[5.469, 1.076, 1.082], [5.913, -3.335, 1.056]]
    tether_length: 16.505
    radius: 0.332
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r3"
    base: [8.183, 7.802]
    start: [7.54, 7.826, 1.209]
    goals: [[-3.629, -5.081, 1.356], [7.873, 5.55, 0.75]]
    tether_length: 23.469
    radius: 0.404
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r4"
    base: [-6.12, -6.961]
    start: [-6.242, -7.745, 1.105]
    goals: [[-2.871, 3.764, 1.806], [8.318, -1.026, 0.814]]
    tether_length: 18.347
    radius: 0.506
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r5"
    base: [-1.587, 7.219]
    start: [-3.975, 7.475, 1.281]
    goals: [[5.838, -3.413, 1.775], [8.358, 3.748, 1.311]]
    tether_length: 33.075
    radius: 0.506
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r6"
    base: [-8.03, 7.846]
    start: [-8.337, 6.387, 2.249]
    goals: [[-7.925, 4.64, 1.258], [4.62, -5.101, 1.584]]
    tether_length: 21.135
    radius: 0.363
    max_velocity: 2.503
    max_acceleration: 4.965
    max_jerk: 4.369
  - name: "r7"
    base: [-7.152, 2.786]
    start: [-7.184, 3.205, 1.832]
    goals: [[-2.562, -3.53, 0.566], [5.903, 5.842, 2.197]]
    tether_length: 37.169
    radius: 0.425
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r8"
    base: [-7.371, -2.142]
    start: [-8.176, -3.898, 1.929]
    goals: [[-2.569, -6.845, 0.503], [6.705, 4.177, 1.176]]
    tether_length: 36.613
    radius: 0.596
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r9"
    base: [5.491, -7.408]
    start: [6.535, -6.839, 1.589]
    goals: [[-6.743, 7.467, 2.164], [-5.226, -2.228, 1.608]]
    tether_length: 23.485
    radius: 0.323
    max_velocity: 1.653
    max_acceleration: 4.423
    max_jerk: 9.002
  - name: "r10"
    base: [8.459, -4.623]
    start: [7.544, -5.441, 0.713]
    goals: [[-5.34, -1.355, 0.535], [-5.783, 0.904, 1.882]]
    tether_length: 17.585
    radius: 0.55
    max_velocity: 1.02
    max_acceleration: 2.505
    max_jerk: 7.015
  - name: "r11"
    base: [-8.507, 2.422]
    start: [-8.51, 3.989, 1.965]
    goals: [[-3.445, -2.406, 1.206], [6.074, 7.595, 1.666]]
    tether_length: 26.011
    radius: 0.484
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
mission: {goal_tolerance: 0.2, time_limit: 860, together: true}
events:
  - {at: 4.574, robot: "r5", goals: [[-4.729, -5.769, 1.349], [8.358, 3.748, 1.311]]}
  - {at: 5.298, robot: "r1", goals: [[5.398, -2.125, 2.116], [-2.369, -6.855, 2.165]]}
obstacles:
  - box: {center: [0.818, -5.617], size: [3.597, 8.615]}
  - box: {center: [0.818, 5.092], size: [3.739, 9.665]}
  - polygon: [[-5.402, -4.232], [-9.094, 1.676], [-9.228, 1.593], [-5.536, -4.316]]
  - box: {center: [-2.628, 6.699], size: [1.17, 0.784]}
