# With taut cables, the first robot's route passes so near a base that its owner must go right home.
version: 1
workspace: {min: [-12.507, -12.507, 0], max: [12.507, 12.507, 14.766]}
tether_model: taut
robots:
  - name: "r1"
    base: [-5.527, -5.861, 0.232]
    start: [-5.445, -5.523, 0]
    goals: [[-0.39, -3.42, 9.016], [-8.82, 9.444, 14.3], [-0.429, -5.304, 1]]
    tether_length: 21.435
    radius: 0.454
    max_velocity: [2.933, 2.933, 1.218]
    max_acceleration: 1.794
    max_jerk: 3.588
    tether_mass: 0.005
    tether_diameter: 0.0019
    tether_tension: 3.591
  - name: "r2"
    base: [-7.336, 9.939, 0.718]
    start: [-7.617, 9.827, 0]
    goals: [[-10.023, -5.154, 11.824], [5.064, -10.729, 3], [7.546, 5.866, 14.128]]
    tether_length: 25.784
    radius: 0.51
    max_velocity: [1.884, 1.884, 1.751]
    max_acceleration: 2.144
    max_jerk: 4.288
    tether_mass: 0.01
    tether_diameter: 0.0024
    tether_tension: 8.642
  - name: "r3"
    base: [5.399, 4.048, 0.785]
    start: [5.362, 5.332, 3.441]
    goals: [[-11.432, -3.554, 0.943], [-4.93, 9.07, 4.296], [6.937, 11.901, 12.91]]
    tether_length: 34.236
    radius: 0.469
    max_velocity: [1.548, 1.548, 1.382]
    max_acceleration: 2.259
    max_jerk: 4.518
    tether_mass: 0.027
    tether_diameter: 0.0033
    tether_tension: 89.288
  - name: "r4"
    base: [1.406, 4.284, 0.911]
    start: [1.637, 4.731, 4.302]
    goals: [[-5.983, 6.15, 2.613], [0.856, -6.227, 8.532], [-1.219, -0.219, 5.359]]
    tether_length: 21.707
    radius: 0.531
    max_velocity: [3.295, 3.295, 1.022]
    max_acceleration: 2.441
    max_jerk: 4.882
    tether_mass: 0.019
    tether_diameter: 0.0028
    tether_tension: 34.719
  - name: "r5"
    base: [6.951, -2.072, 0.866]
    start: [6.717, -2.343, 2.63]
    goals: [[10.389, -2.085, 4.542], [-5.138, 1.758, 3.299], [5.023, -2.11, 4.663]]
    tether_length: 19.995
    radius: 0.466
    max_velocity: [3.4, 3.4, 1.822]
    max_acceleration: 1.514
    max_jerk: 3.028
    tether_mass: 0.004
    tether_diameter: 0.0017
    tether_tension: 7.573
  - name: "r6"
    base: [5.7, -6.74, 0.15]
    start: [5.386, -7.362, 1.686]
    goals: [[-6.847, -6.415, 11.447], [10.637, -9.375, 0.128], [1.449, -7.736, 4.307]]
    tether_length: 33.022
    radius: 0.466
    max_velocity: [3.227, 3.227, 2.056]
    max_acceleration: 1.998
    max_jerk: 3.996
    tether_mass: 0.012
    tether_diameter: 0.0023
    tether_tension: 21.45
  - name: "r7"
    base: [-8.102, -6.428, 0.222]
    start: [-7.821, -6.387, 2.333]
    goals: [[0.323, 6.742, 13.767], [4.345, -8.159, 7.557], [12.468, -7.381, 14.024]]
    tether_length: 29.788
    radius: 0.601
    max_velocity: [1.917, 1.917, 1.989]
    max_acceleration: 2.562
    max_jerk: 5.124
    tether_mass: 0.008
    tether_diameter: 0.002
    tether_tension: 19.778
  - name: "r8"
    base: [10.011, -6.803, 0.348]
    start: [10.193, -6.998, 3.102]
    goals: [[-2.769, 1.455, 12.231], [-1.239, 7.46, 12.993], [9.734, 0.985, 0.046]]
    tether_length: 22.269
    radius: 0.453
    max_velocity: [2.713, 2.713, 2.002]
    max_acceleration: 2.246
    max_jerk: 4.492
    tether_mass: 0.014
    tether_diameter: 0.0033
    tether_tension: 23.341
mission: {goal_tolerance: 0.2, time_limit: 3000, together: true}
events:
  - {at: 1.19, robot: "r8", goals: [[8.225, 5.27, 2.844], home]}
  - {at: 7.769, robot: "r2", goals: [[-5.566, 7.944, 8.012], home]}
