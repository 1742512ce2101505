version: 1
workspace: {min: [-10, -11, 0], max: [12, 13, 2.5]}
robots:
  - name: "a"
    base: [-9, 0]
    start: [-8, 0, 1]
    goals: [[4, -5, 0], home]
    tether_length: 25
    radius: 0.45
    max_velocity: [1, 2, 3]
    max_acceleration: 3.5
    max_jerk: [4, 5.5, 6.5]
    min_velocity: -0.75
    min_acceleration: -4
  - name: "бета, 2"
    base: [-9, 5]
    start: [-8, 5, 0]
    goals: [home]
    tether_length: 9
    radius: 0.2
    max_velocity: 7
    max_acceleration: [8, 8.5, 9]
    max_jerk: 6
    min_velocity: [-1, -2, -0.5]
    min_acceleration: [-5, -6, -7]
mission: {goal_tolerance: 0.1, time_limit: 50, together: false}
network:
  delay: 0.05
  jitter: 0.02
  loss: 0.1
  duplicate: 0.3
  blackouts:
    - {robot: "a", from: 4, to: 14}
  partitions:
    - {robots: ["бета, 2"], from: 20, to: 30}
events:
  - {at: 4, robot: "a", goals: [[3, 9, 1], home]}
  - {at: 9, do: stop}
  - {at: 10, robot: "a", do: resume}
  - {at: 20, robot: "бета, 2", do: fail}
  - {at: 30, robot: "бета, 2", do: retire}
planner:
  tracking_margin: 0.05
  cable_trail: 0.3
  max_tracking_error: 0.4
physics:
  wind: [1, 2, -0.25]
  gust: 0.5
  odometry_noise: 0.01
obstacles:
  - box: {center: [1, 2], size: [3, 4]}
  - circle: {center: [5, 6], radius: 0.7}
  - polygon: [[6, 0], [8, 0], [8, 3]]
