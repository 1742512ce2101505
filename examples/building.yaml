# Three aircraft on tensioned reels inspect an office block, its annex and a radio mast.
version: 1
tether_model: taut
workspace: {min: [-50, -45, 0], max: [50, 45, 50]}
obstacles:
  - {box: {center: [0, 4], size: [28, 18]}, height: 22}                     # the block
  - {box: {center: [-8, 7], size: [5, 4]}, height: 25}                      # its lift house
  - {polygon: [[14, -5], [32, -5], [32, 17], [24, 17], [24, 7], [14, 7]], height: 7}  # the annex
  - {circle: {center: [-27, 2], radius: 0.6}, height: 36}                   # the mast
defaults:
  radius: 0.8
  max_velocity: [3, 3, 2]
  max_acceleration: 1.5
  max_jerk: 3
  tether_length: 70
  tether_mass: 0.017       # kg/m
  tether_diameter: 0.003
  tether_tension: 25       # N at the reel
robots:
  - name: west             # from the car park: the mast, then the west end
    base: [-22, -24, 0.5]
    start: [-22, -24, 4]
    goals: [[-27, -3, 33], [-20, 4, 16], [8, -11, 19], home]
  - name: front            # from a truck: the facade, then over the annex
    base: [14, -28, 1.5]
    start: [14, -28, 5]
    goals: [[-6, -10, 15], [26, 0, 19], [-14, -12, 30], home]
  - name: roof             # from the roof: its edges, and the top of the mast
    base: [5, 3, 22.5]
    start: [5, 3, 26]
    goals: [[22, 12, 35], [-22, -2, 40], [0, 19, 32], home]
physics: {wind: [2, 1], gust: 0.7}   # a breeze, for --physics
planner: {max_wind: 5}               # m/s that the cables are planned for
mission: {time_limit: 400}
