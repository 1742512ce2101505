# Four drones on a poor radio link. The operator redirects one and pauses the team; another dies
# near its start and is retired, and the rest finish round it.
version: 1
workspace: {min: [-12, -12, 0], max: [12, 12, 3]}
obstacles:
  - circle: {center: [0, 0], radius: 1}
  - box: {center: [-5, 5], size: [2, 2]}
defaults: {tether_length: 30}
robots:
  - {name: west, base: [-11, 0], start: [-9, 0, 1], goals: [[7, 3, 2], home]}
  - {name: south, base: [0, -11], start: [0, -9, 1], goals: [[-2, 6, 2], home]}
  - {name: east, base: [11, 0], start: [9, 0, 1], goals: [[-6, -3, 2], home]}
  - {name: north, base: [4, 11], start: [4, 9, 1], goals: [[4, -6, 2], home]}
mission: {time_limit: 200}
network:
  delay: 0.05
  jitter: 0.05
  loss: 0.2
  blackouts: [{robot: south, from: 8, to: 12}]
events:
  - {at: 0.1, robot: north, do: fail}
  - {at: 3, robot: north, do: retire}
  - {at: 6, robot: west, goals: [[5, -5, 1.5], home]}
  - {at: 15, do: stop}
  - {at: 19, do: resume}
