#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <algorithm>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "records.hpp"

/// Copies values between C++ and Python. Nothing is shared, so Python never holds a pointer into a
/// C++ container, and the library can work on its copy without the GIL.
namespace tetherplan::python {

namespace py = pybind11;
using Array = py::array_t<double, py::array::c_style | py::array::forcecast>;

inline py::object package_member(const char* name) {
  return py::module_::import("tetherplan").attr(name);
}

/// Messages may quote a file's bytes, which need not be UTF-8.
inline py::object text(std::string_view bytes) {
  return py::bytes(bytes.data(), bytes.size()).attr("decode")("utf-8", "replace");
}

inline Array rows_of(const std::vector<Vec3>& points) {
  Array rows({static_cast<py::ssize_t>(points.size()), py::ssize_t{3}});
  double* cell = rows.mutable_data();
  for (const Vec3& point : points)
    cell = std::copy_n(std::array{point.x, point.y, point.z}.data(), 3, cell);
  return rows;
}

struct ToPython {
  template <class T>
  requires std::is_arithmetic_v<T> py::object operator()(T value) const { return py::cast(value); }
  py::object operator()(const std::string& value) const { return text(value); }
  py::object operator()(Activity value) const { return text(to_string(value)); }
  template <Named T>
  py::object operator()(T value) const {
    return text(names<T>.at(static_cast<std::size_t>(value)));
  }
  py::object operator()(const Vec2& p) const { return py::make_tuple(p.x, p.y); }
  py::object operator()(const Vec3& p) const { return py::make_tuple(p.x, p.y, p.z); }
  py::object operator()(const Goal& goal) const {
    return goal.home ? text("home") : (*this)(goal.position);
  }
  py::object operator()(const Obstacle& obstacle) const { return std::visit(*this, obstacle); }
  py::object operator()(const std::vector<double>& column) const {
    return Array(static_cast<py::ssize_t>(column.size()), column.data());
  }
  py::object operator()(const std::vector<Vec3>& column) const {
    return column.empty() ? py::object(py::none()) : py::object(rows_of(column));
  }
  template <class T>
  py::object operator()(const std::optional<T>& value) const {
    return value ? (*this)(*value) : py::none();
  }
  template <class T>
  py::list operator()(const std::vector<T>& values) const {
    py::list list;
    for (const T& value : values) list.append((*this)(value));
    return list;
  }
  py::object operator()(const Robot& robot) const {
    py::object result = (*this)(robot, py::dict());
    if (robot.base_height != 0) {
      result.attr("base") = py::make_tuple(robot.base.x, robot.base.y, robot.base_height);
    }
    return result;
  }
  template <Record T>
  py::object operator()(const T& value, const py::dict& arguments = {}) const {
    std::apply(
        [&](auto... fields) { ((arguments[fields.name] = (*this)(value.*fields.member)), ...); },
        record<T>.second);
    return package_member(record<T>.first)(**arguments);
  }
};

inline constexpr ToPython to_python;

/// A Python value with the way to it, such as "scenario.robots[1].start".
/// Reading it raises TypeError if it has the wrong type or shape.
struct Source {
  py::object value;
  std::string path;
  bool per_axis = false;

  template <class T>
  T as() const {
    T result{};
    read(result);
    return result;
  }

  std::string complaint(const std::string& expected) const {
    const auto shown = py::module_::import("reprlib").attr("repr")(value).cast<std::string>();
    return path + ": expected " + expected + ", not " + shown;
  }

  template <class T>
  T cast(const char* expected) const {
    try {
      return value.cast<T>();
    } catch (const py::cast_error&) {
      throw py::type_error(complaint(expected));
    }
  }

  bool is_text() const {
    return py::isinstance<py::str>(value) || py::isinstance<py::bytes>(value);
  }

  Array numbers(const char* expected) const {
    Array array = is_text() || value.is_none() ? Array(0) : Array::ensure(value);
    if (!array || is_text() || value.is_none()) throw py::type_error(complaint(expected));
    return array;
  }

  void read(double& out) const { out = cast<double>("a number"); }
  void read(bool& out) const { out = cast<bool>("True or False"); }
  void read(std::string& out) const { out = cast<std::string>("a string"); }

  template <Named T>
  void read(T& out) const {
    const auto found = std::find(names<T>.begin(), names<T>.end(), as<std::string>());
    out = static_cast<T>(found - names<T>.begin());
    if (found != names<T>.end()) return;
    std::string choices;
    for (const std::string_view name : names<T>) {
      choices.append(choices.empty() ? "one of '" : ", '").append(name).append("'");
    }
    throw py::value_error(complaint(choices));
  }

  void read(Vec3& out) const {
    const char* expected = per_axis ? "a number, or one for each of x, y and z" : "2 or 3 numbers";
    const Array array = numbers(expected);
    const double* cell = array.data();
    if (per_axis && array.ndim() == 0) {
      out = {cell[0], cell[0], cell[0]};
    } else if (array.ndim() == 1 && (array.size() == 3 || (array.size() == 2 && !per_axis))) {
      out = {cell[0], cell[1], array.size() == 3 ? cell[2] : 0};
    } else {
      throw py::type_error(complaint(expected));
    }
  }

  void read(Vec2& out) const {
    const auto point = as<Vec3>();
    out = {point.x, point.y};
  }

  void read(Goal& out) const {
    if (is_text() && as<std::string>() != "home")
      throw py::value_error(complaint("a point or 'home'"));
    out = is_text() ? home : Goal{as<Vec3>()};
  }

  void read(Obstacle& out) const {
    if (is<Box>()) {
      out = as<Box>();
    } else if (is<Circle>()) {
      out = as<Circle>();
    } else if (is<Polygon>()) {
      out = as<Polygon>();
    } else {
      throw py::type_error(complaint("a Box, Circle or Polygon"));
    }
  }

  void read(std::vector<double>& out) const {
    const char* expected = "an array of shape (n,)";
    const Array array = numbers(expected);
    if (array.ndim() != 1) throw py::type_error(complaint(expected));
    out.assign(array.data(), array.data() + array.size());
  }

  void read(std::vector<Vec3>& out) const {
    if (value.is_none()) return;
    const char* expected = "an array of shape (n, 2) or (n, 3)";
    const Array array = numbers(expected);
    const py::ssize_t width = array.ndim() == 2 ? array.shape(1) : 0;
    if (width != 2 && width != 3) throw py::type_error(complaint(expected));
    for (const double* row = array.data(); row != array.data() + array.size(); row += width) {
      out.push_back({row[0], row[1], width == 3 ? row[2] : 0});
    }
  }

  template <class T>
  void read(std::optional<T>& out) const {
    if (!value.is_none()) out = as<T>();
  }

  template <class T>
  void read(std::vector<T>& out) const {
    if (is_text() || !py::isinstance<py::sequence>(value))
      throw py::type_error(complaint("a list"));
    for (const py::handle item : value) {
      const Source source{py::reinterpret_borrow<py::object>(item),
                          path + '[' + std::to_string(out.size()) + ']'};
      out.push_back(source.as<T>());
    }
  }

  template <Record T>
  bool is() const {
    return py::isinstance(value, package_member(record<T>.first));
  }

  void read(Robot& out) const {
    read_fields(out);
    out.base_height = Source{value.attr("base"), path + ".base"}.as<Vec3>().z;
  }

  /// Programs for release 1.0 may give a z to the base of a slack cable, so that is not refused.
  void read(Scenario& out) const {
    read_fields(out);
    if (out.tether_model == TetherModel::taut) return;
    for (std::size_t k = 0; k < out.robots.size(); ++k) {
      if (std::exchange(out.robots[k].base_height, 0) == 0) continue;
      const std::string warning = path + ".robots[" + std::to_string(k) +
                                  "].base: its z is ignored, as tether_model is not 'taut'";
      if (PyErr_WarnEx(PyExc_UserWarning, warning.c_str(), 1) != 0) throw py::error_already_set();
    }
  }

  template <Record T>
  void read(T& out) const {
    read_fields(out);
  }

  template <Record T>
  void read_fields(T& out) const {
    if (!is<T>()) throw py::type_error(complaint(std::string("a tetherplan.") + record<T>.first));
    const auto read_field = [&](auto field) {
      Source{value.attr(field.name), path + '.' + field.name, field.per_axis}.read(out.*
                                                                                   field.member);
    };
    std::apply([&](auto... fields) { (read_field(fields), ...); }, record<T>.second);
  }
};

template <class T>
T from_python(const py::object& value, const char* name) {
  return Source{value, name}.as<T>();
}

}  // namespace tetherplan::python
