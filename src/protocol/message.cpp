#include "protocol/message.hpp"

namespace tetherplan {
namespace {

using std::uint16_t;
using std::uint32_t;
using std::uint8_t;

constexpr uint16_t magic = 0x5054;  // "TP"
constexpr int max_points = 256;
constexpr int max_list = 4096;
constexpr double max_time = 1e12;
constexpr double max_place = 1e8;
constexpr double max_level = 1e12;

/// Writes values. `Loader` reads them back through the same `transfer` functions below.
class Storer {
 public:
  Storer(const World& world, Bytes& bytes) : team(world.team), bytes_(bytes) {}

  void flag(bool value) { put<uint8_t>(bytes_, value ? 1 : 0); }
  void confidence(Confidence value) { put(bytes_, static_cast<uint8_t>(value)); }
  void word(uint32_t value) { put(bytes_, value); }
  void number(int value, int /*limit*/) { put(bytes_, static_cast<uint32_t>(value)); }
  void robot(int value) { put(bytes_, static_cast<uint8_t>(value)); }
  void real(double value, double /*limit*/) { put(bytes_, value); }

  /// Heights and levels mostly repeat.
  void real_after(double value, double previous, double limit) {
    flag(value == previous);
    if (value != previous) real(value, limit);
  }

  template <typename List>
  void size(const List& list, int /*least*/, int /*most*/) {
    put(bytes_, static_cast<uint16_t>(list.size()));
  }

  void robots(RobotSet set) {
    for (int first = 0; first < team.size(); first += 8) {
      unsigned bits = 0;
      for (int k = 0; k < 8; ++k) bits |= set.has(first + k) ? 1U << k : 0U;
      put(bytes_, static_cast<uint8_t>(bits));
    }
  }

  void bend(const Bend& bend) { word(2 * bend.corner + (bend.turn > 0 ? 1 : 0)); }
  void base(const Bend& /*bend*/, int /*robot*/) {}
  void tip(const Bend& bend) {
    put(bytes_, bend.at.x);
    put(bytes_, bend.at.y);
  }
  void require(bool /*condition*/) {}
  void clear(const auto& /*value*/) {}

  const Team& team;

 private:
  Bytes& bytes_;
};

class Loader {
 public:
  Loader(const World& world, Reader& reader) : team(world.team), reader_(reader) {}

  void flag(bool& value) { value = reader_.below<uint8_t>(2) == 1; }
  void confidence(Confidence& value) {
    value = static_cast<Confidence>(reader_.below<uint8_t>(static_cast<int>(Confidence::lost) + 1));
  }
  void word(uint32_t& value) { value = reader_.get<uint32_t>(); }
  void number(int& value, int limit) { value = reader_.below<uint32_t>(limit); }
  void robot(int& value) { value = reader_.below<uint8_t>(team.size()); }
  void real(double& value, double limit) { value = reader_.real(limit); }

  void real_after(double& value, double previous, double limit) {
    value = reader_.below<uint8_t>(2) == 1 ? previous : reader_.real(limit);
  }

  template <typename List>
  void size(List& list, int least, int most) {
    const int count = reader_.count(most);
    require(count >= least);
    list.resize(std::max(count, least));
  }

  void robots(RobotSet& set) {
    set = {};
    for (int first = 0; first < team.size(); first += 8) {
      const unsigned bits = reader_.get<uint8_t>();
      for (int k = 0; k < 8 && first + k < team.size(); ++k) {
        if (((bits >> k) & 1U) != 0) set.add(first + k);
      }
    }
  }

  void bend(Bend& bend) {
    const int code = reader_.below<uint32_t>(2 * team.site.corner_count());
    if (reader_.ok()) bend = {team.site.corner(code / 2), code / 2, code % 2 == 1 ? 1 : -1};
  }
  void base(Bend& bend, int robot) { bend = {team[robot].base}; }
  void tip(Bend& bend) { bend = {{reader_.real(max_place), reader_.real(max_place)}}; }
  void require(bool condition) { reader_.require(condition); }
  void clear(auto& value) { value = {}; }

  const Team& team;

 private:
  Reader& reader_;
};

void transfer_place(auto& wire, auto& place) {
  wire.real(place.x, max_place);
  wire.real(place.y, max_place);
}

void transfer_cable(auto& wire, auto& polyline, int robot) {
  wire.size(polyline, 2, max_list);
  wire.base(polyline.front(), robot);
  for (std::size_t k = 1; k + 1 < polyline.size(); ++k) wire.bend(polyline[k]);
  wire.tip(polyline.back());
}

void transfer_plan(auto& wire, auto& plan, int robot) {
  wire.word(plan.id);
  wire.real(plan.epoch, max_time);
  wire.number(plan.first, 1 << 30);
  wire.size(plan.points, 3, max_points);
  double previous = 0;
  for (auto& point : plan.points) {
    transfer_place(wire, point);
    wire.real_after(point.z, previous, max_place);
    previous = point.z;
  }
  wire.size(plan.levels, 1, max_points);
  previous = 0;
  for (auto& level : plan.levels) {
    wire.real_after(level, previous, max_level);
    previous = level;
  }
  transfer_cable(wire, plan.cable, robot);
  for (auto& step : plan.earlier_steps) wire.real_after(step, 0, max_place);

  const std::size_t count = plan.points.size();
  wire.require(plan.levels.size() + 2 == count &&
               plan.points[count - 1] == plan.points[count - 2] &&
               plan.points[count - 1] == plan.points[count - 3]);
  const double reach = 1.001 * wire.team[robot].limits.reach();
  for (std::size_t k = 1; k < count; ++k) {
    wire.require(squared(flat(plan.points[k] - plan.points[k - 1])) <= reach * reach);
  }
}

void transfer_priority(auto& wire, auto& priority) {
  wire.real(priority.ticket, infinity);
  wire.robot(priority.owner);
  wire.number(priority.depth, 1 << 30);
  wire.robot(priority.robot);
}

void transfer_claim(auto& wire, auto& claim, int robot) {
  wire.flag(claim.active);
  if (!claim.active) return;
  transfer_priority(wire, claim.priority);
  wire.word(claim.version);
  wire.flag(claim.tentative);
  transfer_cable(wire, claim.cable, robot);
  wire.real(claim.level, max_level);
  wire.real(claim.altitude, max_place);
  wire.real_after(claim.route.altitude, claim.altitude, max_place);
  wire.flag(claim.route.lingers);
  wire.robots(claim.route.blockers);
  wire.size(claim.route.waypoints, 1, max_list);
  Waypoint previous{.level = claim.level, .altitude = claim.altitude};
  for (auto& waypoint : claim.route.waypoints) {
    transfer_place(wire, waypoint.at);
    wire.real_after(waypoint.level, previous.level, max_level);
    wire.real_after(waypoint.altitude, previous.altitude, max_place);
    wire.real_after(waypoint.due, previous.due, 2 * max_time);
    previous = waypoint;
  }
}

void transfer_round(auto& wire, auto& round) {
  wire.real(round.id.called, infinity);
  if (!round.id) return wire.clear(round);
  wire.robot(round.id.organiser);
  wire.number(round.received, max_turns);
  wire.number(round.finished, max_turns);
  wire.flag(round.planned);
  wire.robots(round.to_move);
  wire.robots(round.stuck);
  wire.word(round.situation);
  wire.size(round.turns, 0, max_robots);
  for (auto& turn : round.turns) {
    wire.number(turn.number, max_turns);
    wire.robot(turn.robot);
    wire.robot(turn.for_robot);
    transfer_claim(wire, turn.claim, turn.robot);
    wire.require(turn.claim.active);
  }
}

void transfer_intent(auto& wire, auto& intent, int robot) {
  transfer_claim(wire, intent.goal, robot);
  transfer_claim(wire, intent.refuge, robot);
  wire.flag(intent.has_goal);
  wire.flag(intent.reached);
  wire.flag(intent.served);
  wire.flag(intent.held);
  wire.flag(intent.blocked);
  transfer_place(wire, intent.destination.position);
  wire.real(intent.destination.position.z, max_place);
  wire.flag(intent.destination.home);
  wire.word(intent.goals_given);
  wire.word(intent.gains);
  wire.number(intent.displaced, 1 << 30);
  wire.robots(intent.pinned_by);
  wire.robots(intent.halted_by);
  transfer_round(wire, intent.round);
  wire.real_after(intent.run_at_goal.length, 0, max_place);
  wire.real_after(intent.run_at_goal.turning, 0, max_place);
}

void transfer_report(auto& wire, auto& report, int robot) {
  wire.confidence(report.confidence);
  wire.flag(report.adrift);
  wire.robots(report.retired);
  wire.robots(report.seen);
  transfer_plan(wire, report.committed, robot);
  wire.flag(report.has_proposal);
  if (report.has_proposal) {
    transfer_plan(wire, report.proposal, robot);
    wire.real(report.terms.start, max_time);
    transfer_priority(wire, report.terms.priority);
    wire.flag(report.terms.urgent);
    wire.robots(report.answered);
  }
  transfer_intent(wire, report.intent, robot);

  auto& memory = report.memory;
  wire.flag(memory.present);
  if (!memory.present) return;
  wire.robot(memory.robot);
  wire.confidence(memory.confidence);
  wire.real(memory.reported, max_time);
  transfer_plan(wire, memory.committed, memory.robot);
  wire.flag(memory.has_proposal);
  if (memory.has_proposal) transfer_plan(wire, memory.proposal, memory.robot);
}

void transfer(auto& wire, auto& header, auto& report) {
  wire.robot(header.sender);
  wire.real(header.born, max_time);
  wire.word(header.nonce);
  wire.word(header.sequence);
  wire.real(header.sent, max_time);
  wire.robots(header.strangers);
  wire.size(header.echoes, 0, max_robots);
  for (auto& echo : header.echoes) {
    wire.robot(echo.robot);
    wire.real(echo.born, max_time);
    wire.real(echo.transit, 2 * max_time);
  }
  wire.size(header.answers, 0, max_robots);
  for (auto& answer : header.answers) {
    wire.robot(answer.robot);
    wire.word(answer.proposal);
    wire.flag(answer.yes);
  }
  wire.flag(header.has_state);
  if (header.has_state) transfer_report(wire, report, header.sender);
}

}  // namespace

void encode(const World& world, const Header& header, const StateReport& report, Bytes& bytes) {
  bytes.clear();
  put(bytes, magic);
  put(bytes, message_version);
  put(bytes, world.fingerprint);
  Storer storer(world, bytes);
  transfer(storer, header, report);
  seal(bytes);
}

Receipt decode(const World& world, std::span<const uint8_t> bytes, Header& header,
               StateReport& report) {
  Reader reader(bytes);
  reader.require(reader.get<uint16_t>() == magic);
  const auto version = reader.get<uint8_t>();
  if (reader.ok() && version != message_version) return Receipt::other_version;
  reader.unseal();
  const auto fingerprint = reader.get<std::uint64_t>();
  if (!reader.ok()) return Receipt::malformed;
  if (fingerprint != world.fingerprint) return Receipt::other_scenario;
  Loader loader(world, reader);
  transfer(loader, header, report);
  return reader.done() ? Receipt::accepted : Receipt::malformed;
}

}  // namespace tetherplan
