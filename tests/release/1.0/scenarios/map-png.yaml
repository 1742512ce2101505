version: 1
map: room-png.yaml
obstacles: [{circle: {center: [5, 3], radius: 0.25}}]
robots:
  - {name: a, base: [-0.75, 0], start: [0, 0, 1], goals: [[4.5, 0, 1.5]], tether_length: 12, radius: 0.2}
