#pragma once

namespace tetherplan::runtime {

/// The only way in which a node reads the time or waits.
class Clock {
 public:
  virtual ~Clock() = default;

  /// Seconds since 1970. It never jumps, and any thread may read it.
  virtual double now() const = 0;

  /// How far the machine's time of day has been set forward since this clock was made [s].
  virtual double step() const = 0;

  /// Returns at once if that time has passed.
  virtual void sleep_until(double time) = 0;
};

/// Keeps the system clock's pace but not its steps, since a step would throw the setpoint along
/// its trajectory.
class SystemClock final : public Clock {
 public:
  SystemClock();

  double now() const override;
  double step() const override;
  void sleep_until(double time) override;

 private:
  double offset_;  ///< Of the system clock from the steady one [s].
};

}  // namespace tetherplan::runtime
