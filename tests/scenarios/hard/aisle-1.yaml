# Three robots park in one dead-end aisle, and have to sort themselves by depth.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 3]}
obstacles: [{box: {center: [5, 1.3], size: [10, 1]}}, {box: {center: [5, -1.3], size: [10, 1]}}]
defaults: {tether_length: 40}
mission: {time_limit: 600}
robots:
  - {name: r1, base: [-9, 4], start: [-8, 4, 1], goals: [[2, 0, 1], [5, 0, 1], home]}
  - {name: r2, base: [-9, 0], start: [-8, 0, 1], goals: [[5, 0, 1], [8, 0, 1], home]}
  - {name: r3, base: [-9, -4], start: [-8, -4, 1], goals: [[8, 0, 1], [2, 0, 1], home]}
