#include "estimate/saved_state.hpp"

#include <string>

namespace tetherplan {
namespace {

constexpr std::uint32_t magic = 0x53435054;  // "TPCS"
constexpr std::uint16_t state_version = 2;
constexpr int max_list = 4096;
constexpr int max_levels = 254;
constexpr const char* damaged = "the saved cable state is damaged";
constexpr double max_real = 1e12;
constexpr double same_place = 1e-3;

void put_count(Bytes& bytes, std::size_t count) { put(bytes, static_cast<std::uint16_t>(count)); }

void put_name(Bytes& bytes, const std::string& name) {
  put_count(bytes, name.size());
  bytes.insert(bytes.end(), name.begin(), name.end());
}

std::string get_name(Reader& reader) {
  std::string name(reader.count(max_list), ' ');
  for (char& c : name) c = reader.get<char>();
  return name;
}

Bend corner_at(const Site& site, Vec2 place, int turn) {
  Bend bend{place, -1, turn};
  double least = same_place;
  site.corners().visit(bounds_of(place, place).grown(least), [&](const Site::Corner& corner) {
    if (distance(corner.at, place) < least) {
      least = distance(corner.at, place);
      bend = {corner.at, corner.id, turn};
    }
    return true;
  });
  if (bend.corner < 0) throw Error("the saved cable bends round a corner that this site lacks");
  return bend;
}

void put_plan(Bytes& bytes, const World& world, const MotionPlan& plan) {
  put_count(bytes, plan.levels.size());
  for (const double level : plan.levels) put(bytes, level);
  for (const Vec3 point : plan.points) {
    for (int axis = 0; axis < 3; ++axis) put(bytes, along(point + world.origin, axis));
  }
  put_count(bytes, plan.cable.size());
  for (const Bend& bend : plan.cable) {
    put(bytes, bend.at.x + world.origin.x);
    put(bytes, bend.at.y + world.origin.y);
    put(bytes, static_cast<std::int8_t>(bend.turn));
  }
}

// The plan has no times, so it lies in the distant past.
MotionPlan get_plan(Reader& reader, const World& world, int robot) {
  MotionPlan plan;
  plan.epoch = -1e6;
  plan.levels.resize(reader.count(max_levels));
  for (double& level : plan.levels) level = reader.real(max_real);
  plan.points.resize(plan.levels.size() + 2);
  for (Vec3& point : plan.points) {
    point =
        Vec3{reader.real(max_real), reader.real(max_real), reader.real(max_real)} - world.origin;
  }
  plan.cable.resize(reader.count(max_list));
  for (Bend& bend : plan.cable) {
    bend.at = Vec2{reader.real(max_real), reader.real(max_real)} - flat(world.origin);
    bend.turn = reader.get<std::int8_t>() > 0 ? 1 : -1;
  }
  if (!reader.ok() || plan.levels.empty() || plan.cable.size() < 2) throw Error(damaged);

  if (distance(plan.cable.front().at, world.team[robot].base) > same_place) {
    throw Error("the saved cable starts from another base than the scenario's");
  }
  plan.cable.front() = {world.team[robot].base};
  plan.cable.back().turn = 0;
  for (std::size_t k = 1; k + 1 < plan.cable.size(); ++k) {
    plan.cable[k] = corner_at(world.team.site, plan.cable[k].at, plan.cable[k].turn);
  }
  return plan;
}

void put_account(Bytes& bytes, const World& world, const LastKnown& account) {
  put(bytes, static_cast<std::uint8_t>(account.confidence));
  put(bytes, account.reported);
  put<std::uint8_t>(bytes, account.has_proposal ? 2 : 1);
  put_plan(bytes, world, account.committed);
  if (account.has_proposal) put_plan(bytes, world, account.proposal);
}

LastKnown get_plans(Reader& reader, const World& world, int robot, int plans) {
  LastKnown account{true, robot, get_plan(reader, world, robot), plans == 2};
  if (plans == 2) account.proposal = get_plan(reader, world, robot);
  return account;
}

LastKnown get_account(Reader& reader, const World& world, int robot) {
  const int confidence = reader.below<std::uint8_t>(static_cast<int>(Confidence::lost) + 1);
  const double reported = reader.real(2 * max_real);
  LastKnown account = get_plans(reader, world, robot, reader.below<std::uint8_t>(3));
  account.reported = reported;
  account.confidence = static_cast<Confidence>(confidence);
  return account;
}

int get_robot(Reader& reader, const World& world) {
  const std::string name = get_name(reader);
  if (!reader.ok()) throw Error(damaged);
  return world.index_of(name);
}

void skip_to_end(MotionPlan& plan, const Team& team, int robot) {
  Motion motion(team, robot);
  motion.plan = plan;
  motion.build();
  plan.rest(motion.rest_cable(), motion.rest_altitude(), motion.rest().level);
}

/// It kept only retired robots, and no proposal of the robot's own. The operator retired a robot
/// only on seeing it at the end of its plan, so it holds nothing of the way there.
void read_version_1(Reader& reader, const World& world, int robot, SavedState& state) {
  for (int k = reader.count(max_robots); k > 0; --k) {
    const int other = get_robot(reader, world);
    state.retired.add(other);
    if (const int plans = reader.below<std::uint8_t>(3); plans > 0) {
      LastKnown account = get_plans(reader, world, other, plans);
      skip_to_end(account.committed, world.team, other);
      if (account.has_proposal) skip_to_end(account.proposal, world.team, other);
      if (other != robot) state.peers.push_back(std::move(account));
    }
  }
  state.own = get_plans(reader, world, robot, 1);
}

// A robot that the scenario no longer has, or has on another base, is of no concern.
void read_version_2(Reader& reader, const World& world, int robot, SavedState& state) {
  for (int k = reader.count(max_robots); k > 0; --k) state.retired.add(get_robot(reader, world));
  state.own = get_account(reader, world, robot);
  for (int k = reader.count(max_robots); k > 0; --k) {
    Reader entry(reader.take(reader.get<std::uint32_t>()));
    try {
      const int other = get_robot(entry, world);
      if (other != robot) state.peers.push_back(get_account(entry, world, other));
    } catch (const Error&) {
      continue;  // It stays unplaced, so this robot waits to hear from it.
    }
  }
}

}  // namespace

Bytes encode_state(const World& world, int robot, const SavedState& state) {
  Bytes bytes;
  put(bytes, magic);
  put(bytes, state_version);
  put_name(bytes, world.names[robot]);
  put(bytes, static_cast<std::uint8_t>(state.cable));
  std::size_t retired = 0;
  state.retired.for_each([&](int /*other*/) { ++retired; });
  put_count(bytes, retired);
  state.retired.for_each([&](int other) { put_name(bytes, world.names[other]); });
  put_account(bytes, world, state.own);
  put_count(bytes, state.peers.size());
  for (const LastKnown& account : state.peers) {
    Bytes entry;
    put_name(entry, world.names[account.robot]);
    put_account(entry, world, account);
    put(bytes, static_cast<std::uint32_t>(entry.size()));
    bytes.insert(bytes.end(), entry.begin(), entry.end());
  }
  put(bytes, state.rest_time);
  seal(bytes);
  return bytes;
}

SavedState decode_state(const World& world, int robot, std::span<const std::uint8_t> bytes) {
  Reader reader(bytes);
  if (reader.get<std::uint32_t>() != magic) throw Error("this is not a saved cable state");
  const auto version = reader.get<std::uint16_t>();
  if (reader.ok() && (version < 1 || version > state_version)) {
    throw Error("the saved cable state has format version " + std::to_string(version) +
                "; this release reads versions 1 and 2");
  }
  reader.unseal();
  const std::string name = get_name(reader);
  if (reader.ok() && name != world.names[robot])
    throw Error("the saved cable state is another robot's");
  SavedState state{.cable = static_cast<SavedState::Cable>(reader.below<std::uint8_t>(4))};
  (version == 1 ? read_version_1 : read_version_2)(reader, world, robot, state);
  state.rest_time = reader.real(2 * max_real);
  if (!reader.done()) throw Error(damaged);
  return state;
}

}  // namespace tetherplan
