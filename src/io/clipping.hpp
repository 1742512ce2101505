#pragma once

#include <polyclipping/clipper.hpp>

#include "tetherplan/types.hpp"

namespace tetherplan {

/// Runs one of Clipper's operations into a `Paths` or a `PolyTree`. Clipper leaves that empty when
/// it fails, as for lack of memory, which would read as a site with no walls.
/// @throws Error if it fails.
template <class Result>
void execute(ClipperLib::Clipper& clipper, ClipperLib::ClipType how, ClipperLib::PolyFillType fill,
             Result& result) {
  // It also calls it a failure if no path has any area.
  const ClipperLib::IntRect bounds = clipper.GetBounds();
  if (!clipper.Execute(how, result, fill, fill) && bounds.left != bounds.right) {
    throw Error("the Clipper library failed on these outlines; they may be too intricate");
  }
}

}  // namespace tetherplan
