# The goal needs 10 m of cable on the ground and 1 m for the altitude.
version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 3]}
robots: [{name: r1, base: [-4, 0], start: [-2, 0, 1], goals: [[6, 0, 1]], tether_length: 6}]
