#include "report/packer.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace tetherplan::report {
namespace {

using namespace std::string_literals;

TEST(Packer, Base64MatchesTheVectorsOfRfc4648) {
  EXPECT_EQ(base64(""), "");
  EXPECT_EQ(base64("f"), "Zg==");
  EXPECT_EQ(base64("fo"), "Zm8=");
  EXPECT_EQ(base64("foo"), "Zm9v");
  EXPECT_EQ(base64("foobar"), "Zm9vYmFy");
  EXPECT_EQ(base64("\xff\xfe\x80"), "//6A");
}

TEST(Packer, WholeNumbersTakeSevenBitsToAByteWithTheSignLowest) {
  Packer out({});
  out.count(300);
  for (const int value : {0, -1, 1, -64, 64}) out.integer(value);
  EXPECT_EQ(std::move(out).bytes(), "\xac\x02\x00\x01\x02\x7f\x80\x01"s);
}

TEST(Packer, KeepsMillimetresAndMillisecondsFarFromZero) {
  Packer out({.origin = {500'000, 5'400'000}, .step = 1e-3, .start = 1.7e9});
  out.time(1.7e9 + 0.003);
  out.path(std::vector<Vec2>{{500'000.001, 5'399'999.998}, {500'000.004, 5'399'999.998}});
  EXPECT_EQ(std::move(out).bytes(), "\x06\x02\x02\x03\x06\x00"s);
}

TEST(Packer, ThinsNoMoreThanTheBudgetNeeds) {
  const auto thousand_bytes = [](Packer& out, std::size_t stride) {
    for (std::size_t k = 0; k < 1000; k += stride) out.count(0);
  };
  EXPECT_EQ(pack_within(1000, {}, thousand_bytes).size(), 1000U);
  EXPECT_EQ(pack_within(300, {}, thousand_bytes).size(), 250U);
}

}  // namespace
}  // namespace tetherplan::report
