#include "io/clipping.hpp"

#include "io/scratch.hpp"

namespace tetherplan {
namespace {

namespace clip = ClipperLib;

/// As Clipper behaves once it has caught an exception of its own.
class FailingClipper : public clip::Clipper {
 protected:
  bool ExecuteInternal() override { return false; }
};

clip::Paths union_by(clip::Clipper&& clipper, const clip::Path& ring) {
  clipper.AddPath(ring, clip::ptSubject, true);
  clip::Paths result;
  execute(clipper, clip::ctUnion, clip::pftPositive, result);
  return result;
}

TEST(Clipping, AFailureIsAnErrorButNoAreaIsAnEmptyResult) {
  const clip::Path triangle{{0, 0}, {4, 0}, {0, 3}};
  EXPECT_EQ(clip::Area(union_by(clip::Clipper(), triangle).at(0)), 6);
  EXPECT_TRUE(has(error_of([&] { union_by(FailingClipper(), triangle); }), "Clipper"));
  EXPECT_TRUE(union_by(clip::Clipper(), {{0, 0}, {4, 0}, {8, 0}}).empty());
}

}  // namespace
}  // namespace tetherplan
