#pragma once

#include <stdexcept>

/// Metres and seconds throughout. Frames are right-handed with z up and the ground at z = 0.
namespace tetherplan {

struct Vec2 {
  double x = 0;
  double y = 0;
  friend bool operator==(const Vec2&, const Vec2&) = default;
};

struct Vec3 {
  double x = 0;
  double y = 0;
  double z = 0;
  friend bool operator==(const Vec3&, const Vec3&) = default;
};

/// A robot's motion at one moment.
struct State {
  Vec3 position;      ///< [m]
  Vec3 velocity;      ///< [m/s]
  Vec3 acceleration;  ///< [m/s^2]
};

/// How robots keep their cables from hooking.
enum class Rule {
  layered,  ///< Cables lie in layers, and robots give way to each other.
  paper,    ///< NEPTUNE's two-entry rule, as a baseline. It can deadlock, and it can hook.
};

/// Bad input, or a file that cannot be read or written. `what()` gives one problem a line.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The library's release, such as "1.0.0".
const char* version();

}  // namespace tetherplan
