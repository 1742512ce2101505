#pragma once

namespace tetherplan {

/// Lets a host time the stages of a replan, since the agent has no clock. Stages nest inside
/// `replan`, and may come more than once in it.
class ReplanObserver {
 public:
  enum class Stage { replan, search, optimize };
  virtual ~ReplanObserver() = default;
  virtual void begin(Stage stage) = 0;
  virtual void end(Stage stage) = 0;
};

/// Tells the host's observer, if there is one, how long a stage takes.
class Timed {
 public:
  Timed(ReplanObserver* observer, ReplanObserver::Stage stage)
      : observer_(observer), stage_(stage) {
    if (observer_ != nullptr) observer_->begin(stage_);
  }
  Timed(const Timed&) = delete;
  Timed& operator=(const Timed&) = delete;
  ~Timed() {
    if (observer_ != nullptr) observer_->end(stage_);
  }

 private:
  ReplanObserver* observer_;
  ReplanObserver::Stage stage_;
};

}  // namespace tetherplan
