# Across the circle through nine pillars, and home.
version: 1
workspace: {min: [-30, -30, 0], max: [30, 30, 2.5]}
obstacles:
  [{box: {center: [-12, -12], size: [0.5, 0.5]}}, {box: {center: [-12, 0], size: [0.5, 0.5]}},
   {box: {center: [-12, 12], size: [0.5, 0.5]}}, {box: {center: [0, -12], size: [0.5, 0.5]}},
   {box: {center: [0, 0], size: [0.5, 0.5]}}, {box: {center: [0, 12], size: [0.5, 0.5]}},
   {box: {center: [12, -12], size: [0.5, 0.5]}}, {box: {center: [12, 0], size: [0.5, 0.5]}},
   {box: {center: [12, 12], size: [0.5, 0.5]}}]
defaults: {radius: 0.6, max_velocity: 2, max_acceleration: 3, max_jerk: 5, tether_length: 50}
robots:
  - {name: r1, base: [-20, 2.5], start: [-20, 0, 1], goals: [[20, 0, 2], home]}
  - {name: r2, base: [-20.103, -1.45], start: [-19.616, -3.902, 1],
     goals: [[19.616, 3.902, 2], home]}
  - {name: r3, base: [-19.434, -5.344], start: [-18.478, -7.654, 1],
     goals: [[18.478, 7.654, 2], home]}
  - {name: r4, base: [-18.018, -9.033], start: [-16.629, -11.111, 1],
     goals: [[16.629, 11.111, 2], home]}
  - {name: r5, base: [-15.91, -12.374], start: [-14.142, -14.142, 1],
     goals: [[14.142, 14.142, 2], home]}
  - {name: r6, base: [-13.19, -15.24], start: [-11.111, -16.629, 1],
     goals: [[11.111, 16.629, 2], home]}
  - {name: r7, base: [-9.963, -17.521], start: [-7.654, -18.478, 1],
     goals: [[7.654, 18.478, 2], home]}
  - {name: r8, base: [-6.354, -19.128], start: [-3.902, -19.616, 1],
     goals: [[3.902, 19.616, 2], home]}
  - {name: r9, base: [-2.5, -20], start: [0, -20, 1], goals: [[0, 20, 2], home]}
  - {name: r10, base: [1.45, -20.103], start: [3.902, -19.616, 1],
     goals: [[-3.902, 19.616, 2], home]}
  - {name: r11, base: [5.344, -19.434], start: [7.654, -18.478, 1],
     goals: [[-7.654, 18.478, 2], home]}
  - {name: r12, base: [9.033, -18.018], start: [11.111, -16.629, 1],
     goals: [[-11.111, 16.629, 2], home]}
  - {name: r13, base: [12.374, -15.91], start: [14.142, -14.142, 1],
     goals: [[-14.142, 14.142, 2], home]}
  - {name: r14, base: [15.24, -13.19], start: [16.629, -11.111, 1],
     goals: [[-16.629, 11.111, 2], home]}
  - {name: r15, base: [17.521, -9.963], start: [18.478, -7.654, 1],
     goals: [[-18.478, 7.654, 2], home]}
  - {name: r16, base: [19.128, -6.354], start: [19.616, -3.902, 1],
     goals: [[-19.616, 3.902, 2], home]}
  - {name: r17, base: [20, -2.5], start: [20, 0, 1], goals: [[-20, 0, 2], home]}
  - {name: r18, base: [20.103, 1.45], start: [19.616, 3.902, 1],
     goals: [[-19.616, -3.902, 2], home]}
  - {name: r19, base: [19.434, 5.344], start: [18.478, 7.654, 1],
     goals: [[-18.478, -7.654, 2], home]}
  - {name: r20, base: [18.018, 9.033], start: [16.629, 11.111, 1],
     goals: [[-16.629, -11.111, 2], home]}
  - {name: r21, base: [15.91, 12.374], start: [14.142, 14.142, 1],
     goals: [[-14.142, -14.142, 2], home]}
  - {name: r22, base: [13.19, 15.24], start: [11.111, 16.629, 1],
     goals: [[-11.111, -16.629, 2], home]}
  - {name: r23, base: [9.963, 17.521], start: [7.654, 18.478, 1],
     goals: [[-7.654, -18.478, 2], home]}
  - {name: r24, base: [6.354, 19.128], start: [3.902, 19.616, 1],
     goals: [[-3.902, -19.616, 2], home]}
  - {name: r25, base: [2.5, 20], start: [0, 20, 1], goals: [[0, -20, 2], home]}
  - {name: r26, base: [-1.45, 20.103], start: [-3.902, 19.616, 1],
     goals: [[3.902, -19.616, 2], home]}
  - {name: r27, base: [-5.344, 19.434], start: [-7.654, 18.478, 1],
     goals: [[7.654, -18.478, 2], home]}
  - {name: r28, base: [-9.033, 18.018], start: [-11.111, 16.629, 1],
     goals: [[11.111, -16.629, 2], home]}
  - {name: r29, base: [-12.374, 15.91], start: [-14.142, 14.142, 1],
     goals: [[14.142, -14.142, 2], home]}
  - {name: r30, base: [-15.24, 13.19], start: [-16.629, 11.111, 1],
     goals: [[16.629, -11.111, 2], home]}
  - {name: r31, base: [-17.521, 9.963], start: [-18.478, 7.654, 1],
     goals: [[18.478, -7.654, 2], home]}
  - {name: r32, base: [-19.128, 6.354], start: [-19.616, 3.902, 1],
     goals: [[19.616, -3.902, 2], home]}
mission: {time_limit: 640}
