#include <gtest/gtest.h>

#include <cstdlib>
#include <new>

#include "agent/crew.hpp"

namespace {
std::size_t allocations = 0;
}

void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size > 0 ? size : 1)) return memory;
  throw std::bad_alloc();
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  ++allocations;
  return std::malloc(size > 0 ? size : 1);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

namespace tetherplan::test {
namespace {

// Every step, message, search and QP of eight robots, out and home, from the very first.
TEST(Allocation, AWholeMissionAllocatesNothingAfterStartUp) {
  const Scenario scenario =
      load_scenario(TETHERPLAN_SOURCE_DIR "/tests/scenarios/circle/circle-8.yaml");
  const std::size_t at_first = allocations;
  Crew crew(scenario);
  const std::size_t at_start = allocations;
  ASSERT_GT(at_start, at_first) << "the counter sees the library's allocations";

  for (std::size_t leg = 0; leg < 2; ++leg) {
    for (std::size_t k = 0; k < 8; ++k) crew.agents[k].set_goal(scenario.robots[k].goals[leg]);
    crew.run(50);
    EXPECT_EQ(allocations, at_start) << "leg " << leg;
    const Robot& last = scenario.robots[7];
    EXPECT_LT(distance(crew.position(7), leg == 0 ? last.goals[0].position : last.start), 0.2);
  }
}

}  // namespace
}  // namespace tetherplan::test
