version: 1
workspace: {min: [-12, -12, 0], max: [12, 12, 3]}
obstacles: [{box: {center: [0, 3], size: [1, 1]}}]
robots:
  - {name: r1, base: [0, -4], start: [0, -2, 1], tether_length: 35, radius: 0.4}
