#include "io/map_image.hpp"

#include <fmt/format.h>
#include <png.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <csetjmp>
#include <cstring>
#include <new>

#include "io/limits.hpp"
#include "io/problem.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {
namespace {

constexpr const char* cut_short = "the file ends before the image does";

[[noreturn]] void fail(std::string_view file, std::string reason) {
  throw Error(describe(file, Problem{"", std::move(reason)}));
}

void require_size(std::size_t width, std::size_t height, std::string_view file) {
  if (width == 0 || height == 0) fail(file, "the image has no pixels");
  if (std::max(width, height) > limits::image_side || width * height > limits::pixels) {
    fail(file, fmt::format("the image is {} by {}; the limit is {} pixels, and {} to a side", width,
                           height, limits::pixels, limits::image_side));
  }
}

MapImage blank_image(std::size_t width, std::size_t height) {
  return {static_cast<int>(width), static_cast<int>(height),
          std::vector<std::uint8_t>(width * height)};
}

/// Whether a pixel is free, for each sum of its colour channels up to that of white.
std::vector<std::uint8_t> free_shades(const Shading& shading, std::size_t white) {
  std::vector<std::uint8_t> free(white + 1);
  const auto share = [&](std::size_t part) {
    return static_cast<double>(part) / static_cast<double>(white);
  };
  for (std::size_t sum = 0; sum <= white; ++sum) {
    const double occupancy = shading.raw ? std::round(255 * share(sum)) / 100
                                         : share(shading.negate ? sum : white - sum);
    free[sum] = occupancy <= shading.free_thresh ? 1 : 0;
  }
  return free;
}

/// PBM, PGM and PPM, as text or binary.
class Netpbm {
 public:
  Netpbm(std::string_view bytes, std::string_view file)
      : rest_(bytes.substr(2)),
        file_(file),
        binary_(bytes[1] >= '4'),
        bitmap_(bytes[1] == '1' || bytes[1] == '4'),
        colours_(bytes[1] == '3' || bytes[1] == '6' ? 3 : 1) {}

  MapImage read(const Shading& shading) {
    const std::size_t width = take_number();
    const std::size_t height = take_number();
    require_size(width, height, file_);
    white_ = bitmap_ ? 1 : take_number();
    if (white_ == 0 || white_ > 0xFFFF) fail(file_, "the greatest grey must be from 1 to 65535");
    const std::size_t sample_bytes = binary_ && white_ > 0xFF ? 2 : 1;
    const std::size_t row_bytes =
        binary_ && bitmap_ ? (width + 7) / 8 : width * colours_ * sample_bytes;
    if (binary_) end_header(row_bytes * height);
    if (rest_.size() < row_bytes * height) fail(file_, cut_short);

    const auto free = free_shades(shading, white_ * colours_);
    MapImage image = blank_image(width, height);
    for (std::size_t row = 0; row < height; ++row) {
      for (std::size_t x = 0; x < width; ++x) {
        image.free[row * width + x] = free[bitmap_ ? take_bit(x, width) : take_shade()];
      }
    }
    return image;
  }

 private:
  void skip_space() {
    while (!rest_.empty()) {
      if (rest_.front() == '#') {
        rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size()));
      } else if (rest_.front() == ' ' || (rest_.front() >= '\t' && rest_.front() <= '\r')) {
        rest_.remove_prefix(1);
      } else {
        return;
      }
    }
    fail(file_, cut_short);
  }

  std::size_t take_number(std::size_t most_digits = 20) {
    skip_space();
    std::size_t value = 0;
    const char* const last = rest_.data() + std::min(most_digits, rest_.size());
    const auto [end, error] = std::from_chars(rest_.data(), last, value);
    if (error != std::errc{}) fail(file_, "the image is damaged: expected a whole number");
    rest_.remove_prefix(end - rest_.data());
    return value;
  }

  /// One space ends the header. Some Windows programs write CR LF, which the size gives away.
  void end_header(std::size_t raster_bytes) {
    if (rest_.starts_with('#')) rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
    if (rest_.empty()) fail(file_, cut_short);
    const bool two = rest_.starts_with("\r\n") && rest_.size() >= raster_bytes + 2;
    if (two && rest_.size() > raster_bytes + 4) {
      fail(file_, "the image is damaged: its line ends seem to have been converted, as for text");
    }
    rest_.remove_prefix(two ? 2 : 1);
  }

  std::size_t take_byte() {
    const auto byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    return byte;
  }

  /// In a bitmap, 1 is black.
  std::size_t take_bit(std::size_t x, std::size_t width) {
    if (!binary_) return take_number(1) == 0 ? 1 : 0;
    const std::size_t byte = static_cast<unsigned char>(rest_.front());
    if (x % 8 == 7 || x + 1 == width) rest_.remove_prefix(1);
    return 1 - (byte >> (7 - x % 8) & 1U);
  }

  std::size_t take_shade() {
    std::size_t sum = 0;
    for (std::size_t k = 0; k < colours_; ++k) {
      std::size_t sample = binary_ ? take_byte() : take_number();
      if (binary_ && white_ > 0xFF) sample = sample << 8U | take_byte();
      if (sample > white_) {
        fail(file_,
             fmt::format("a pixel is {}, but the header's greatest grey is {}", sample, white_));
      }
      sum += sample;
    }
    return sum;
  }

  std::string_view rest_;
  std::string_view file_;
  bool binary_;
  bool bitmap_;
  std::size_t colours_;
  std::size_t white_ = 1;
};

class Png {
 public:
  Png(std::string_view bytes, std::string_view file)
      : rest_(bytes),
        file_(file),
        png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, on_warning)),
        info_(png_create_info_struct(png_)) {
    if (info_ == nullptr) throw std::bad_alloc();
    png_set_read_fn(png_, this, on_read);
  }
  Png(const Png&) = delete;
  Png& operator=(const Png&) = delete;
  ~Png() { png_destroy_read_struct(&png_, &info_, nullptr); }

  MapImage read(const Shading& shading) {
    guard([&] {
      // Text and colour profiles mean nothing here, and can inflate to any size.
      png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
      png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
      png_read_info(png_, info_);
    });
    const std::size_t width = png_get_image_width(png_, info_);
    const std::size_t height = png_get_image_height(png_, info_);
    require_size(width, height, file_);
    guard([&] {
      png_set_expand(png_);
      png_read_update_info(png_, info_);
    });
    channels_ = png_get_channels(png_, info_);
    colours_ = channels_ >= 3 ? 3 : 1;
    full_ = png_get_bit_depth(png_, info_) == 16 ? 0xFFFF : 0xFF;
    free_ = free_shades(shading, full_ * colours_);
    row_.resize(png_get_rowbytes(png_, info_));

    MapImage image = blank_image(width, height);
    if (png_get_interlace_type(png_, info_) == PNG_INTERLACE_NONE) {
      read_pass(image, 0, 1, 0, 1);
      return image;
    }
    for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; ++pass) {
      read_pass(image, PNG_PASS_START_COL(pass), PNG_PASS_COL_OFFSET(pass),
                PNG_PASS_START_ROW(pass), PNG_PASS_ROW_OFFSET(pass));
    }
    return image;
  }

 private:
  /// libpng leaves by longjmp, so `calls` must own nothing that has a destructor.
  template <class Calls>
  void guard(Calls calls) {
    if (setjmp(png_jmpbuf(png_)) != 0) {
      fail(file_, fmt::format("the PNG is damaged: {}", message_.data()));
    }
    calls();
  }

  static void on_error(png_structp png, png_const_charp message) {
    auto& copy = static_cast<Png*>(png_get_error_ptr(png))->message_;
    std::strncpy(copy.data(), message, copy.size() - 1);
    png_longjmp(png, 1);
  }
  static void on_warning(png_structp /*png*/, png_const_charp /*message*/) {}
  static void on_read(png_structp png, png_bytep data, std::size_t count) {
    std::string_view& rest = static_cast<Png*>(png_get_io_ptr(png))->rest_;
    if (rest.size() < count) png_error(png, cut_short);
    std::memcpy(data, rest.data(), count);
    rest.remove_prefix(count);
  }

  void read_pass(MapImage& image, int first_x, int step_x, int first_y, int step_y) {
    if (first_x >= image.width) return;
    for (int y = first_y; y < image.height; y += step_y) {
      guard([&] { png_read_row(png_, row_.data(), nullptr); });
      std::uint8_t* const out = &image.free[static_cast<std::size_t>(y) * image.width];
      std::size_t pixel = 0;
      for (int x = first_x; x < image.width; x += step_x) out[x] = is_free(channels_ * pixel++);
    }
  }

  std::uint8_t is_free(std::size_t first) const {
    const auto sample = [&](std::size_t k) -> std::size_t {
      return full_ == 0xFF ? row_[k] : 256U * row_[2 * k] + row_[2 * k + 1];
    };
    if (channels_ > colours_ && sample(first + colours_) != full_) return 0;
    return free_[sample(first) + (colours_ == 3 ? sample(first + 1) + sample(first + 2) : 0)];
  }

  std::string_view rest_;
  std::string_view file_;
  std::array<char, 128> message_{};
  png_structp png_;
  png_infop info_;
  std::size_t channels_ = 1;
  std::size_t colours_ = 1;
  std::size_t full_ = 0xFF;
  std::vector<std::uint8_t> free_;
  std::vector<png_byte> row_;
};

}  // namespace

MapImage decode_map_image(std::string_view bytes, std::string_view file, const Shading& shading) {
  if (bytes.starts_with("\x89PNG")) return Png(bytes, file).read(shading);
  if (bytes.size() >= 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6') {
    return Netpbm(bytes, file).read(shading);
  }
  if (bytes.empty()) fail(file, "the file is empty");
  if (bytes.starts_with("version https://git-lfs")) {
    fail(file, "this is a Git LFS pointer, not the image; run 'git lfs pull'");
  }
  fail(file, "this is not a PGM or PNG image; save it as one of those");
}

}  // namespace tetherplan
