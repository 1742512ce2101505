# Two drones inspect a workshop, on an occupancy map. docs/maps.md goes through it.
version: 1
map: workshop.yaml
workspace: {min: [0, 0, 0], max: [16, 10, 2.5]}
defaults: {tether_length: 20, radius: 0.3, max_velocity: 1.5}
robots:
  - {name: north, base: [0.5, 8], start: [1.5, 8, 1], goals: [[14, 8.5, 2], [6, 5, 1.5], home]}
  - {name: south, base: [0.5, 2], start: [1.5, 2, 1], goals: [[14.5, 2, 1.5], [8, 1.5, 1], home]}
