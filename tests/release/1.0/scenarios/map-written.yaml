version: 1
workspace: {min: [-1, -2, 0], max: [6, 4, 1.5]}
robots:
  - name: "a"
    base: [-0.75, 0]
    start: [0, 0, 1]
    goals: [[4.5, 0, 1.5]]
    tether_length: 12
    radius: 0.2
    max_velocity: 2
    max_acceleration: 3
    max_jerk: 5
mission: {goal_tolerance: 0.2, time_limit: 300, together: true}
obstacles:
  - circle: {center: [5, 3], radius: 0.25}
  - polygon: [[1, 3], [0, 3], [0, 2], [1, 2]]
  - polygon: [[3, 1], [2, 1], [2, -0.5], [3, -0.5]]
