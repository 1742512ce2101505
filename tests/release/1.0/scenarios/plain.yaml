# Only what is required, so that all else has its default.
workspace: {min: [0, 0], max: [9, 9]}
robots:
  - {name: a, base: [0, 1], start: [1, 1], tether_length: 9}
  - {name: b, base: [0, 8], start: [1, 8], tether_length: 9}
