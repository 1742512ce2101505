# Two aircraft whose ways cross, on a site that each computer converts from degrees for itself.
origin: {lat: 47.3977, lon: 8.5456}
workspace: {min: [-10, -10, 0], max: [10, 10, 3]}
obstacles:
  - circle: {center: {lat: 47.39773, lon: 8.54564}, radius: 0.5}
defaults: {tether_length: 25}
robots:
  - {name: a, base: [-9, 0], start: [-7, 0, 1], goals: [{lat: 47.3977, lon: 8.54569, z: 2}, home]}
  - {name: b, base: [0, -9], start: [0, -7, 1], goals: [[0, 7, 2], home]}
mission: {together: false}
