# Three ground robots of different sizes inspect the aisles of a store room, each at its own pace.
version: 1
workspace: {min: [0, 0], max: [20, 12]}  # No height, so these are ground vehicles.
obstacles:
  - box: {center: [10, 4], size: [8, 1]}
  - box: {center: [10, 8], size: [8, 1]}
  - circle: {center: [17, 6], radius: 0.4}
  - polygon: [[17, 0], [20, 0], [20, 3], [19, 3], [19, 1], [17, 1]]
defaults: {tether_length: 26, radius: 0.4, max_velocity: 1, max_acceleration: 1, max_jerk: 3}
robots:
  - {name: scout, base: [0.5, 2], start: [2, 2], goals: [[12, 10], [16, 10], home], radius: 0.25}
  - {name: camera, base: [0.5, 6], start: [2, 6], goals: [[15, 6], [10, 2], home]}
  - name: carrier
    base: [0.5, 10]
    start: [2, 10]
    goals: [[17, 2.5], home]
    radius: 0.6
    max_velocity: 0.7
mission: {together: false, time_limit: 400}
