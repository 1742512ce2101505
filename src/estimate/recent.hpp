#pragma once

#include <algorithm>
#include <array>

#include "geometry/vec.hpp"

namespace tetherplan {

/// The latest values of a series, with the newest at index 0.
template <typename Value, int Capacity>
class Recent {
 public:
  void push(const Value& value) {
    newest_ = (newest_ + 1) % Capacity;
    values_[newest_] = value;
    size_ = std::min(size_ + 1, Capacity);
  }
  void clear() { size_ = 0; }
  int size() const { return size_; }
  const Value& operator[](int age) const { return values_[(newest_ + Capacity - age) % Capacity]; }

  /// The number that this share of `count` values, from index `first`, do not reach.
  /// @pre There is at least one.
  template <typename Number>
  double quantile(double share, int first, int count, Number number) const {
    std::array<double, Capacity> numbers{};
    count = std::min(count, size_ - first);
    for (int k = 0; k < count; ++k) numbers[k] = number((*this)[first + k]);
    const auto chosen = numbers.begin() + static_cast<int>(share * count);
    std::nth_element(numbers.begin(), chosen, numbers.begin() + count);
    return *chosen;
  }

  /// Of each axis by itself.
  template <typename Member>
  Vec3 median(int first, int count, Member member) const {
    const auto of = [&](int axis) {
      return quantile(0.5, first, count, [&](const Value& v) { return along(v.*member, axis); });
    };
    return {of(0), of(1), of(2)};
  }

 private:
  std::array<Value, Capacity> values_{};
  int newest_ = 0;
  int size_ = 0;
};

}  // namespace tetherplan
