#include <png.h>

#include "io/map_image.hpp"
#include "io/scratch.hpp"

namespace tetherplan {
namespace {

using namespace std::string_literals;
using Pixels = std::vector<std::uint8_t>;

constexpr Shading usual{.free_thresh = 0.196};

Pixels free_of(const std::string& bytes, const Shading& shading = usual) {
  return decode_map_image(bytes, "m", shading).free;
}

/// A PNG with one byte for each sample, or two at a depth of 16.
std::string png_of(int width, int height, int type, int depth, bool interlaced, Pixels samples) {
  std::string bytes;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto append = [](png_structp writer, png_bytep data, std::size_t count) {
    static_cast<std::string*>(png_get_io_ptr(writer))->append(data, data + count);
  };
  png_set_write_fn(png, &bytes, append, [](png_structp) {});
  png_set_IHDR(png, info, width, height, depth, type, interlaced ? 1 : 0, 0, 0);
  png_set_gAMA(png, info, 1);
  if (type == PNG_COLOR_TYPE_PALETTE) {
    const std::vector<png_color> palette{{255, 255, 255}, {0, 0, 0}, {255, 255, 255}};
    const Pixels opacity{255, 255, 0};
    png_set_PLTE(png, info, palette.data(), 3);
    png_set_tRNS(png, info, opacity.data(), 3, nullptr);
  }
  std::vector<png_bytep> rows(height);
  for (int y = 0; y < height; ++y) rows[y] = &samples[y * samples.size() / height];
  png_set_rows(png, info, rows.data());
  png_write_png(png, info, PNG_TRANSFORM_PACKING, nullptr);
  png_destroy_write_struct(&png, &info);
  return bytes;
}

TEST(MapImage, EveryVariantOfWhiteBlackAndUnknownReadsAlike) {
  const auto row = [](int type, int depth, const Pixels& samples) {
    return png_of(3, 1, type, depth, false, samples);
  };
  for (const std::string& bytes :
       {"P5\n# CREATOR: map_saver\n3 1\n255\n\xFE\x00\xCD"s, "P5 3 # c\n 1 255\r\n\xFE\x00\xCD"s,
        "P5 3 1 65535\n\xFF\x00\x00\xFF\xCD\xCD"s, "P5 3 1 100\n\x64\x0A\x50"s,
        "P2\r\n3 1\r\n15\r\n15 0 12"s, "P1 3 1 011"s, "P4 3 1\n\x60"s,
        "P3 3 1 255 255 255 250 0 0 0 255 255 0"s, "P6 3 1 255\n\xFE\xFE\xFE\0\0\0\xCD\xCD\xCD"s,
        row(PNG_COLOR_TYPE_GRAY, 8, {254, 0, 205}), row(PNG_COLOR_TYPE_GRAY, 1, {1, 0, 0}),
        row(PNG_COLOR_TYPE_GRAY, 16, {255, 0, 0, 255, 205, 205}),
        row(PNG_COLOR_TYPE_GRAY_ALPHA, 8, {254, 255, 0, 255, 254, 254}),
        row(PNG_COLOR_TYPE_RGB, 8, {254, 254, 254, 0, 0, 0, 255, 255, 0}),
        row(PNG_COLOR_TYPE_RGBA, 8, {254, 254, 254, 255, 0, 0, 0, 255, 255, 255, 255, 0}),
        row(PNG_COLOR_TYPE_PALETTE, 2, {0, 1, 2})}) {
    EXPECT_EQ(free_of(bytes), (Pixels{1, 0, 0})) << testing::PrintToString(bytes);
  }
}

TEST(MapImage, InterlacedRowsLandInPlace) {
  for (const int width : {1, 3, 13}) {
    Pixels bits(std::size_t{11} * width);
    for (std::size_t k = 0; k < bits.size(); ++k) bits[k] = k * k % 7 < 2 ? 1 : 0;
    EXPECT_EQ(free_of(png_of(width, 11, PNG_COLOR_TYPE_GRAY, 1, true, bits)), bits);
  }
}

TEST(MapImage, ThresholdNegateAndRawDecideWhatIsFree) {
  const std::string greys = "P2 6 1 255 0 20 100 204 205 255";
  EXPECT_EQ(free_of(greys), (Pixels{0, 0, 0, 0, 0, 1}));
  EXPECT_EQ(free_of(greys, {.free_thresh = 0.2}), (Pixels{0, 0, 0, 1, 1, 1}));
  EXPECT_EQ(free_of(greys, {.negate = true, .free_thresh = 0.2}), (Pixels{1, 1, 0, 0, 0, 0}));
  EXPECT_EQ(free_of(greys, {.negate = true, .raw = true, .free_thresh = 0.1}),
            (Pixels{1, 0, 0, 0, 0, 0}));
}

TEST(MapImage, DamageIsNamed) {
  const std::string png = png_of(40, 40, PNG_COLOR_TYPE_GRAY, 8, false, Pixels(1600, 254));
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "m: the file is empty"},
      {"P5 3 1 255\n\xFE", "ends before the image does"},
      {"P2 3 1 255 100 100", "ends before the image does"},
      {"P5 3 -1 255\n", "expected a whole number"},
      {"P5 0 1 255\n", "no pixels"},
      {"P2 1 1 0 0", "from 1 to 65535"},
      {"P2 1 1 15 16", "a pixel is 16"},
      {"P5 20000 20000 255\n", "the limit is 100000000 pixels"},
      {"P5 4294967296 4294967296 255\n", "the limit is"},
      {png.substr(0, png.size() - 25), "ends before the image does"},
      {replaced(png, "IHDR", "IHDX"), "the PNG is damaged"},
      {"\xFF\xD8\xFF\xE0", "not a PGM or PNG"},
      {"version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer"}};
  for (const auto& [bytes, message] : cases) {
    EXPECT_TRUE(has(error_of([image = bytes] { free_of(image); }), message));
  }
}

}  // namespace
}  // namespace tetherplan
