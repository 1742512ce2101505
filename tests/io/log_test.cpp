#include "io/log_file.hpp"
#include "io/scratch.hpp"

namespace tetherplan {
namespace {

constexpr const char* plain = "t,robot,x,y\n0,r1,1.5,2\n0.25,r2,-3,4\n0.5,r1,1.75,2.5\n";

std::string with(const std::string& from, const std::string& to) {
  return replaced(plain, from, to);
}

Log parsed(const std::string& text) { return parse_log(text, "f.csv"); }

void expect_plain(const Log& log) {
  ASSERT_EQ(log.tracks.size(), 2);
  EXPECT_FALSE(log.has_altitude);
  EXPECT_EQ(log.tracks[0].robot, "r1");
  EXPECT_EQ(log.tracks[0].t, (std::vector{0.0, 0.5}));
  EXPECT_EQ(log.tracks[0].position, (std::vector<Vec3>{{1.5, 2, 0}, {1.75, 2.5, 0}}));
  EXPECT_TRUE(log.tracks[0].velocity.empty());
  EXPECT_EQ(log.tracks[1].robot, "r2");
  EXPECT_EQ(log.tracks[1].t, std::vector{0.25});
  EXPECT_EQ(log.tracks[1].position, (std::vector<Vec3>{{-3, 4, 0}}));
}

TEST(LogFile, DialectsGiveTheSameLog) {
  const std::string text = plain;
  const std::vector<std::string> dialects{
      text,
      "\xEF\xBB\xBF" + with("\n", "\r\n"),
      bytes_of(u"\uFEFF" + std::u16string(text.begin(), text.end()), false),
      "sep=;\n" + replaced(with(",", ";"), ".", ","),
      replaced(with(",", "\t"), ".", ","),
      with(",", "   "),
      with(",", " , "),
      "Flight 7, \"x\" and y, 20\xB0\n\n" + with("\n", "\n\n,,,\n"),
      with("t,robot,x,y", "# Time (s),ROBOT,X [m],Y [m]"),
      with("x,y\n", "x,y\ns,-,[m],[m]\n"),
      with("0.25", "# paused\n#0.1,r1,9,9\nt,robot,x,y\n0.25"),
      with("\n", ",\n"),
      text + "0.5,r1,1.75,2.5",
      "t,robot,x,y,z\n0.5,r1,1.75,2.5,\n0.25,r2,-3,4,\n0,r1,1.5,2,\n",
      std::string("note,y,x,robot,t\n\"a,\n\"\"b\",2,\"1,5\",r1,0\n#2,4,-3,\"r2\",\"0,25\"\n") +
          ",\"2,5\",\"1,75\",r1,5e-1"};
  const Scratch scratch;
  for (const std::string& dialect : dialects) {
    SCOPED_TRACE(dialect);
    expect_plain(load_log(scratch.write("my log.csv", dialect)));
  }
}

TEST(LogFile, AllColumnsAndClockTimesKeepTheirDigits) {
  const Log log = parsed(
      "robot,t,x,y,z,vx,vy,vz,ax,ay,az\n"
      "\"#1, \"\"дрон\"\"\",1766299115.025,612345.67891,9123456.78912,1,2,3,4,5,6,7\n");
  const Track& track = log.tracks.at(0);
  EXPECT_TRUE(log.has_altitude);
  EXPECT_EQ(track.robot, "#1, \"дрон\"");
  EXPECT_EQ(track.t.at(0), 1766299115.025);
  EXPECT_EQ(track.position.at(0), (Vec3{612345.67891, 9123456.78912, 1}));
  EXPECT_EQ(track.velocity.at(0), (Vec3{2, 3, 4}));
  EXPECT_EQ(track.acceleration.at(0), (Vec3{5, 6, 7}));
}

TEST(LogFile, VelocityWithNoZCountsOnlyForALevelRobot) {
  const Log log =
      parsed("t,robot,x,y,z,vx,vy\n0,a,0,0,1,1,0\n1,a,1,0,1,1,0\n0,b,0,5,1,0,0\n1,b,0,5,2,0,0");
  EXPECT_EQ(log.tracks.at(0).velocity.size(), 2);
  EXPECT_TRUE(log.tracks.at(1).velocity.empty());
}

TEST(LogFile, WhatIsUnclearIsRefusedWithItsLineAndColumn) {
  std::string crowd = "t,robot,x,y\n";
  for (int k = 0; k < 129; ++k) crowd += "0,r" + std::to_string(k) + ",0,0\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "f.csv: the file is empty"},
      {"t,robot,x,y\n", "f.csv:1: no rows follow the header"},
      {"0,r1,1,2\n", "no header row"},
      {with("robot", "id"), "f.csv:1: robot: the header has no such column"},
      {with("x,y", "x,y,X"), "f.csv:1: x: columns 3 and 5 both have this name"},
      {with("x,y", "x [mm],y"), "f.csv:1: x: the unit is 'mm'"},
      {with("x,y\n", "x,y\ns,,mm,mm\n"), "f.csv:2: x: 'mm' is not"},
      {with("-3", "nan"), "f.csv:3: x: 'nan' is not a finite number"},
      {with("-3", ""), "f.csv:3: x: the cell is empty"},
      {with("0.25", "#DIV/0!"), "f.csv:3: t: '#DIV/0!' is not a number of seconds"},
      {with("0.25", "1766299115025"), "f.csv:3: t: '1766299115025' is too large"},
      {with("0.5", "900000"), "f.csv:4: t: this is 900000 s after line 2"},
      {with("-3", "\"1,234\""), "f.csv:3: x: '1,234' has a comma but line 2 has a point"},
      {with(".", ","), "f.csv:2: the row has 5 cells, but the header has 4; decimal commas"},
      {with(",2.5\n", ""), "f.csv:4: the row has 3 cells"},
      {with("r2", "\"r2"), "f.csv:3: a quote opens here and never closes"},
      {with("r2", "\xE9"), "f.csv:3: robot: '\uFFFD' is in an unknown encoding"},
      {with("0.5", "0"), "f.csv:4: t: 'r1' is somewhere else at the same time, 0, on line 2"},
      {"t,robot,x,y,z\n0,a,0,0,1\n1,a,0,0,\n", "f.csv:3: z: the cell is empty"},
      {crowd, "f.csv:130: robot: more robots than the limit of 128"}};
  for (const auto& [text, message] : cases) {
    EXPECT_TRUE(has(error_of([bytes = text] { parsed(bytes); }), message));
  }
}

}  // namespace
}  // namespace tetherplan
