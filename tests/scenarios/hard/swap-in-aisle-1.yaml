# A robot whose base is at the end of an aisle has to come out of it to let another go in deeper.
version: 1
workspace: {min: [-10, -10], max: [10, 10]}
obstacles: [{box: {center: [5, 1.3], size: [10, 1]}}, {box: {center: [5, -1.3], size: [10, 1]}}]
defaults: {tether_length: 40}
robots:
  - {name: a, base: [10, 0.7], start: [8, 0], goals: [[2, 0]]}
  - {name: b, base: [-9, 0], start: [-7, 0], goals: [[7, 0]]}
