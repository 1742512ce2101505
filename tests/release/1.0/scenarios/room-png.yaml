image: room.png
resolution: 0.25
origin: [-1.0, -2.0, nan]
negate: true
free_thresh: 0.196
