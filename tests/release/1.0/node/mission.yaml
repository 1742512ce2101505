version: 1
workspace: {min: [-12, -12, 0], max: [12, 12, 3]}
robots:
  - {name: r1, base: [0, -4], start: [0, -2, 1], tether_length: 35, radius: 0.4,
     goals: [[-3, -2, 1], [5, 0, 1], [5, 2, 1]]}
