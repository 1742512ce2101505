#include "campaign/mishaps.hpp"

#include "campaign/layout.hpp"

namespace tetherplan::campaign {
namespace {

std::string any_name(const Scenario& scenario, sim::Random& random) {
  return scenario.robots[random.next() % scenario.robots.size()].name;
}

}  // namespace

double early_time(sim::Random& random) { return tidy(random.uniform(1, 12)); }

void add_stop(Scenario& scenario, sim::Random& random) {
  const std::string who = random.chance(0.5) ? "" : any_name(scenario, random);
  const double at = early_time(random);
  scenario.events.push_back({at, Event::Action::stop, who});
  scenario.events.push_back({tidy(at + random.uniform(0.2, 6)), Event::Action::resume, who});
}

void spoil_network(Scenario& scenario, sim::Random& random) {
  Network& network = scenario.network;
  network.delay = tidy(random.uniform(0, random.chance(0.3) ? 0.25 : 0.05));
  if (random.chance(0.7)) network.jitter = tidy(random.uniform(0, 0.1));
  if (random.chance(0.6)) network.loss = tidy(random.uniform(0, 0.3));
  if (random.chance(0.3)) network.duplicate = tidy(random.uniform(0, 0.3));
  const double from = early_time(random);
  const double to = tidy(from + random.uniform(1, 10));
  if (random.chance(0.3)) {
    network.blackouts.push_back({any_name(scenario, random), from, to});
  } else if (scenario.robots.size() > 1 && random.chance(0.4)) {
    auto& inside = network.partitions.emplace_back(Network::Partition{{}, from, to}).robots;
    inside.push_back(scenario.robots.front().name);
    for (std::size_t i = 1; i + 1 < scenario.robots.size(); ++i) {
      if (random.chance(0.5)) inside.push_back(scenario.robots[i].name);
    }
  }
}

}  // namespace tetherplan::campaign
