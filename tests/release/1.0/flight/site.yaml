version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 3]}
obstacles: [{box: {center: [0, 0], size: [1, 1]}}]
defaults: {tether_length: 12, radius: 0.3}
robots:
  - {name: r1, base: [-4, 3], start: [-2, 3, 1], goals: [[0, 3.5, 1.5]]}
  - {name: r2, base: [-4, -3], start: [-2, -3, 1], goals: [[-1, -4, 1]]}
