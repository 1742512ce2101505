#include <fstream>

#include "io/input.hpp"
#include "runtime/beacon.hpp"
#include "runtime/flight_log.hpp"
#include "runtime/state_file.hpp"
#include "runtime/support.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::runtime {
namespace {

TEST(Beacon, ReadsVersionOne) {
  const Beacon beacon = decode_beacon(
      R"({"version":1,"robot":"r2","started":5.5,"retired":["r3"],"mission":9,"leg":2,
          "stay":[6,7.25],"added_later":true})");
  EXPECT_EQ(beacon.robot, "r2");
  EXPECT_EQ(beacon.retired, std::vector<std::string>{"r3"});
  EXPECT_EQ(beacon.progress.value_or(mission::Progress{}).leg, 2U);
  EXPECT_EQ(encode(beacon), R"({"leg":2,"mission":9,"retired":["r3"],"robot":"r2",)"
                            R"("started":5.5,"stay":[6.0,7.25],"version":1})");
}

TEST(Beacon, RefusesAnythingElse) {
  const auto decoding = [](const std::string& text) { return [text] { decode_beacon(text); }; };
  EXPECT_TRUE(refuses(decoding(R"({"version":2})"), "has version 2"));
  EXPECT_TRUE(refuses(decoding(R"({"version":1,"robot":3})"), "damaged"));
  EXPECT_TRUE(refuses(decoding(""), "damaged"));
  EXPECT_TRUE(refuses(decoding(std::string(100'000, '[') + std::string(100'000, ']')), "damaged"));
  EXPECT_TRUE(refuses(decoding(std::string(1'000'000, ' ')), "too long"));
  EXPECT_TRUE(refuses(
      decoding(R"({"version":1,"robot":"r","started":0,"retired":[],"mission":1,"leg":-1})"),
      "out of range"));
}

SavedState sample_state() {
  return {.cable = {1, 2, 255},
          .mission = 77,
          .orders = {.goal = Goal{{0.1, -0.0, 3}}, .leg = 4, .stopped = true},
          .retired = {"r2"},
          .rest_time = 1.8e9 + 0.123456,
          .time = 1.8e9,
          .course = SampledMotion{90'000'000'000, {{{1.0 / 3, 2, 3}, {4, 5, 6}, {7, 8, 9}}}}};
}

TEST(StateFile, GivesBackWhatWasWritten) {
  const Scratch scratch;
  const StateFile file(scratch / "new/folder/r1.json");
  EXPECT_FALSE(file.read());
  const SavedState state = sample_state();
  file.write(state);
  const SavedState read = file.read().value_or(SavedState{});
  EXPECT_EQ(read.cable, state.cable);
  EXPECT_EQ(read.orders, state.orders);
  EXPECT_EQ(read.retired, state.retired);
  EXPECT_EQ(read.rest_time, state.rest_time);
  EXPECT_EQ(read.course.value_or(SampledMotion{0, {{}}}).at(0).position.x, 1.0 / 3);
}

TEST(StateFile, NoticesDamageAndOtherVersions) {
  const Scratch scratch;
  const StateFile file(scratch / "r1.json");
  file.write(sample_state());
  const std::string whole = read_file(file.path(), 1 << 20);
  const auto reading = [&](const std::string& text) {
    std::ofstream(file.path()) << text;
    return [&] { file.read(); };
  };
  const auto with = [&](const std::string& from, const std::string& to) {
    return std::string(whole).replace(whole.find(from), from.size(), to);
  };
  EXPECT_TRUE(refuses(reading(with("\"leg\":4", "\"leg\":5")), "damaged"));
  EXPECT_TRUE(refuses(reading(with("\"version\":1", "\"version\":2")), "has version 2"));
  for (std::size_t size = 0; size < whole.size(); size += 17) {
    EXPECT_TRUE(refuses(reading(whole.substr(0, size)), "damaged")) << size;
  }
}

TEST(StateFile, HasOneHolderAtATime) {
  const Scratch scratch;
  const auto open = [&] { const StateFile second(scratch / "r1.json"); };
  {
    const StateFile first(scratch / "r1.json");
    EXPECT_TRUE(refuses(open, "in use by another node"));
  }
  EXPECT_NO_THROW(open());
}

TEST(StateFile, RefusesAPlaceThatCannotHoldIt) {
  const Scratch scratch;
  std::ofstream(scratch / "file") << "x";
  EXPECT_TRUE(refuses([&] { StateFile(scratch / "file/r1.json"); }, "cannot be written"));
  EXPECT_TRUE(refuses([&] { StateFile(scratch / ""); }, "regular file"));
}

TEST(FlightLog, IsSharedAndContinued) {
  const Scratch scratch;
  const auto file = scratch / "flight.csv";
  const std::string odd = "a \"b\", c";
  const std::vector<Fix> fixes{{10, {{1, 2, 3}}}, {11, {{4, 5, 6}}}, {12, {{7, 8, 9}}}};
  FlightLog(file, odd, false).append(std::span(fixes).first(2));
  FlightLog(file, "a", false).append(fixes);
  FlightLog again(file, odd, false);
  EXPECT_EQ(again.last_time(), 11);
  again.append(fixes);

  const Log log = load_log(file);
  ASSERT_EQ(log.tracks.size(), 2U);
  EXPECT_EQ(log.tracks[0].robot, odd);
  EXPECT_EQ(log.tracks[0].t, (std::vector<double>{10, 11, 12}));
  EXPECT_EQ(log.tracks[0].position.back(), (Vec3{7, 8, 9}));
}

TEST(FlightLog, LeavesAnotherFileAlone) {
  const Scratch scratch;
  std::ofstream(scratch / "site.yaml") << "version: 1\n";
  EXPECT_TRUE(refuses([&] { FlightLog(scratch / "site.yaml", "r1", true); }, "something else"));
  EXPECT_EQ(read_file(scratch / "site.yaml", 100), "version: 1\n");
}

}  // namespace
}  // namespace tetherplan::runtime
