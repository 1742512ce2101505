version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 3]}
robots:
  - name: "r1"
    base: [-4, 3]
    start: [-2, 3, 1]
    goals: [[0, 3.5, 1.5]]
    tether_length: 12
    radius: 0.3
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
  - name: "r2"
    base: [-4, -3]
    start: [-2, -3, 1]
    goals: [[-1, -4, 1]]
    tether_length: 12
    radius: 0.3
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
mission: {goal_tolerance: 0.2, time_limit: 300, together: true}
obstacles:
  - box: {center: [0, 0], size: [1, 1]}
