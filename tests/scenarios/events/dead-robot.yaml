# One robot dies near its start and is retired; the rest finish round it.
version: 1
workspace: {min: [-15, -15, 0], max: [15, 15, 2.5]}
obstacles:
  [{box: {center: [-6, -6], size: [0.5, 0.5]}}, {box: {center: [-6, 0], size: [0.5, 0.5]}},
   {box: {center: [-6, 6], size: [0.5, 0.5]}}, {box: {center: [0, -6], size: [0.5, 0.5]}},
   {box: {center: [0, 0], size: [0.5, 0.5]}}, {box: {center: [0, 6], size: [0.5, 0.5]}},
   {box: {center: [6, -6], size: [0.5, 0.5]}}, {box: {center: [6, 0], size: [0.5, 0.5]}},
   {box: {center: [6, 6], size: [0.5, 0.5]}}]
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 25}
robots:
  - {name: r1, base: [-10, 2.5], start: [-10, 0, 1], goals: [[10, 0, 2], home]}
  - {name: r2, base: [-5.468, -8.738], start: [-3.09, -9.511, 1], goals: [[3.09, 9.511, 2], home]}
  - {name: r3, base: [6.621, -7.9], start: [8.09, -5.878, 1], goals: [[-8.09, 5.878, 2], home]}
  - {name: r4, base: [9.56, 3.855], start: [8.09, 5.878, 1], goals: [[-8.09, -5.878, 2], home]}
  - {name: r5, base: [-0.713, 10.283], start: [-3.09, 9.511, 1], goals: [[3.09, -9.511, 2], home]}
mission: {time_limit: 150}
events:
  - {at: 0.5, robot: r3, do: fail}
  - {at: 6, robot: r3, do: retire}
