version: 1
workspace: {min: [-12, -12, 0], max: [12, 12, 3]}
defaults: {tether_length: 35, radius: 0.4}
robots:
  - {name: r1, base: [-10, 0], start: [-8, 0, 1]}
  - {name: r2, base: [0, -10], start: [0, -8, 1]}
