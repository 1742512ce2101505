#include "io/map_file.hpp"

#include <fmt/format.h>

#include "io/field.hpp"
#include "io/input.hpp"
#include "io/limits.hpp"
#include "io/text.hpp"

namespace tetherplan {
namespace {

double read_between(const Field& field, double least, double most) {
  const double value = field.number();
  if (value < least || value > most) {
    field.complain(fmt::format("must be from {} to {}, not {}", least, most, value));
    return unreadable;
  }
  return value;
}

MapFrame read_frame(const Field& origin, const Field& resolution) {
  MapFrame frame{.resolution = read_between(resolution, 1e-4, 1e3)};
  const auto pose = origin.is(YamlNode::Kind::sequence) ? origin.items() : std::vector<Field>{};
  if (pose.size() != 2 && pose.size() != 3) {
    origin.expected("[x, y, yaw]");
    return frame;
  }
  frame.origin = {read_between(pose[0], -limits::coordinate, limits::coordinate),
                  read_between(pose[1], -limits::coordinate, limits::coordinate)};
  // A saver that is given an all-zero quaternion writes a yaw of "-nan", and means no rotation.
  if (pose.size() == 3 && !pose[2].is("nan") && !pose[2].is(".nan") && !pose[2].is("nan(ind)")) {
    const double yaw = pose[2].number();
    frame.heading = {std::cos(yaw), std::sin(yaw)};
  }
  return frame;
}

Shading read_shading(const Fields& keys) {
  Shading shading{.negate = keys["negate"] && keys["negate"].boolean(),
                  .raw = keys["mode"] && keys["mode"].choice({"trinary", "scale", "raw"}) == 2U,
                  .free_thresh = read_between(keys["free_thresh"], 0, 1)};
  // All that is not free is blocked, so the other threshold only has to make sense.
  if (const Field field = keys["occupied_thresh"]) {
    if (const double occupied = read_between(field, 0, 1); occupied < shading.free_thresh) {
      field.complain(fmt::format("{} is below free_thresh, {}", occupied, shading.free_thresh));
    }
  }
  return shading;
}

}  // namespace

Bounds OccupancyMap::bounds() const {
  const double width = image.width;
  const double height = image.height;
  return bounds_of(frame.origin, frame.to_world({width, height}))
      .add(frame.to_world({width, 0}))
      .add(frame.to_world({0, height}));
}

MapDescription parse_map_description(std::string bytes, std::string_view file) {
  const YamlDocument document(std::move(bytes), file);
  Problems problems;
  const Fields keys = Field(document, problems)
                          .fields({"image", "resolution", "origin", "negate", "occupied_thresh",
                                   "free_thresh", "mode"});
  MapDescription map{keys["image"].text(), document.locate("image").line,
                     read_frame(keys["origin"], keys["resolution"]), read_shading(keys)};
  if (!problems.empty()) throw Error(describe(file, std::move(problems)));
  return map;
}

OccupancyMap load_map(const std::filesystem::path& file) {
  const std::string name = file.string();
  if (const auto type = fold_case(file.extension().string()); type == ".pgm" || type == ".png") {
    throw Error(describe(name, Problem{"", "this is the image; name the map's YAML file instead"}));
  }
  const MapDescription description =
      parse_map_description(read_file(file, limits::yaml_bytes), name);
  const std::filesystem::path image = resolve_path(file.parent_path(), description.image);
  OccupancyMap map{description.frame, {}};
  try {
    map.image = decode_map_image(read_file(image, limits::image_bytes), image.string(),
                                 description.shading);
  } catch (const Error& error) {
    std::string reason = error.what();
    // Savers write the path that the image had on the robot.
    std::error_code ignored;
    if (!exists(image, ignored) &&
        is_regular_file(file.parent_path() / image.filename(), ignored)) {
      reason +=
          fmt::format("; did you mean {}, beside this file?", excerpt(image.filename().string()));
    }
    throw Error(describe(name, Problem{"image", reason, description.image_line}));
  }
  const double side = map.frame.resolution * std::max(map.image.width, map.image.height);
  if (side > limits::length) {
    throw Error(describe(
        name, Problem{"resolution", fmt::format("it makes the map {} m across; the limit is {} m",
                                                side, limits::length)}));
  }
  return map;
}

}  // namespace tetherplan
