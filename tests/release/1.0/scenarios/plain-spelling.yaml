Version: "1"
WORKSPACE: {Min: [0, "0"], Max: [9.0, 9e0]}
robots:
  - &one {name: "a", base: [0, 1], start: [1, 1, 0], Tether-Length: "9"}
  - {<<: *one, name: b, base: [0, 8], start: [1, 8], max velocity: 2, maxJerk: 5}
mission: {together: yes}
