#pragma once

#include <optional>
#include <string>

#include "links/mavlink/port.hpp"
#include "links/mavlink/session.hpp"

namespace tetherplan::mavlink {

/// Picks the robot's own autopilot from all that arrives on a port, and says what is wrong when
/// there is none, or more than one. It has no thread or clock.
class Connection {
 public:
  /// The port must outlive this.
  /// @param system The autopilot's id. Unset takes the first that is heard, if no other is.
  Connection(Port& port, std::string url, Vehicle vehicle, std::optional<int> system);

  /// Takes in what has arrived.
  void listen(double now);

  /// Sends what is due. Call it at the rate of the setpoints.
  void speak(double now);

  void follow(std::optional<runtime::Guidance> guidance);
  std::vector<runtime::Odometry> take_odometry();
  runtime::AutopilotState take_state(double now);

 private:
  /// Something that was wrong, and when it last was.
  struct Complaint {
    std::string words;
    double time = 0;  ///< [s]

    bool holds(double now) const;
  };

  void receive(double now, const Frame& frame, Port::Source source);
  void meet(double now, const Frame& frame, const mavlink_heartbeat_t& heartbeat,
            Port::Source source);
  std::string why_silent(double now) const;

  Port& port_;
  std::string url_;
  Vehicle vehicle_;
  std::optional<int> given_system_;
  Parser parser_;
  std::optional<Address> autopilot_;
  Port::Source source_ = 0;
  Firmware firmware_;
  std::optional<Session> session_;
  bool rebooted_ = false;  ///< And the node has not been told yet.
  Complaint stranger_;     ///< Why an autopilot that is heard was not taken.
  Complaint rival_;        ///< Why the one that was taken may be the wrong one.
  Complaint noise_;
};

}  // namespace tetherplan::mavlink
