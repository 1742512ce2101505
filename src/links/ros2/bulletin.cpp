#include "links/ros2/bulletin.hpp"

#include <algorithm>

#include "runtime/record.hpp"

namespace tetherplan::ros2 {
namespace {

using runtime::Json;

constexpr runtime::RecordFormat format{.name = "bulletin", .version = 1, .max_bytes = 1 << 18};

Json json_of(const Mark& mark) { return {mark.id, mark.sender, mark.sent, mark.in_force_for}; }

std::uint64_t number_in(const Json& json) {
  if (!json.is_number_unsigned()) throw Error("the bulletin is damaged");
  return json.get<std::uint64_t>();
}

Mark mark_in(const Json& json) {
  return {number_in(json.at(0)), number_in(json.at(1)), json.at(2).get<double>(),
          json.at(3).get<double>()};
}

Order order_in(const Json& json) {
  const auto kind = plain_command(json.at("command").get<std::string>());
  if (!kind) throw Error("the bulletin has an unknown command");
  Order order{.mark = mark_in(json.at("mark")), .kind = *kind};
  json.at("to").get_to(order.to);
  json.at("for_team").get_to(order.for_team);
  for (const Json& id : json.at("after")) order.after.insert(number_in(id));
  json.at("time_left").get_to(order.time_left);
  return order;
}

}  // namespace

std::optional<runtime::Command::Kind> plain_command(std::string_view name) {
  for (const auto& [known, kind] : plain_commands) {
    if (known == name) return kind;
  }
  return std::nullopt;
}

std::string_view name_of(runtime::Command::Kind kind) {
  return std::ranges::find(plain_commands, kind, &decltype(plain_commands)::value_type::second)
      ->first;
}

std::string encode(const Bulletin& bulletin) {
  Json json{{"robot", bulletin.robot}, {"answers", bulletin.answers}, {"orders", Json::array()}};
  for (const std::vector<Mark>& lane : bulletin.in_force) {
    Json& marks = json["in_force"].emplace_back(Json::array());
    for (const Mark& mark : lane) marks.push_back(json_of(mark));
  }
  for (const Order& order : bulletin.orders) {
    json["orders"].push_back({{"mark", json_of(order.mark)},
                              {"command", name_of(order.kind)},
                              {"to", order.to},
                              {"for_team", order.for_team},
                              {"after", order.after},
                              {"time_left", order.time_left}});
  }
  return write_record(format, std::move(json));
}

Bulletin decode_bulletin(std::string_view text) {
  return read_record(format, text, [](const Json& json) {
    Bulletin bulletin;
    json.at("robot").get_to(bulletin.robot);
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
      for (const Json& mark : json.at("in_force").at(lane)) {
        bulletin.in_force[lane].push_back(mark_in(mark));
      }
    }
    for (const Json& answer : json.at("answers")) {
      bulletin.answers[number_in(answer.at(0))] = answer.at(1).get<bool>();
    }
    for (const Json& order : json.at("orders")) bulletin.orders.push_back(order_in(order));
    return bulletin;
  });
}

}  // namespace tetherplan::ros2
