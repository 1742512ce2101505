version: 1
workspace: {min: [-12, -12, 0], max: [12, 12, 3]}
defaults: {tether_length: 45}
robots:
  - {name: r1, base: [-10, 0], start: [-8.5, 0, 1], goals: [[8, 0, 1], home]}
  - {name: r2, base: [0, -10], start: [0, -8.5, 1], goals: [[0, 8, 1], home]}
mission: {together: false}
