# Two aircraft whose cables would cross, so that they must take turns.
tether_model: taut
workspace: {min: [-20, -20, 0], max: [20, 20, 20]}
obstacles: [{box: {center: [0, 0], size: [3, 3]}, height: 2}]
defaults: {tether_length: 40, tether_mass: 0.017, tether_tension: 25}
robots:
  - {name: a, base: [-9, 0, 0.5], start: [-9, 0, 4], goals: [[7, 0, 12], home]}
  - {name: b, base: [0, -9, 0.5], start: [0, -9, 4], goals: [[0, 7, 12], home]}
mission: {together: false}
planner: {max_wind: 2}
