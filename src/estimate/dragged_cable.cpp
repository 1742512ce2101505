#include "estimate/dragged_cable.hpp"

namespace tetherplan {

DraggedCable DraggedCable::on(const Team& team, const Piece& piece, double time) {
  DraggedCable dragged{.level = piece.level, .altitude = piece.position(time).z};
  piece.write_cable(time, dragged.cable);
  // A piece's cable follows chords, which miss the curve by a little.
  CableStore store(team.site);
  store.write(store.drag(store.read(dragged.cable), flat(piece.position(time))), dragged.cable);
  return dragged;
}

void DraggedCable::drag_to(Vec3 place, const Team& team, CableRule& rule, Traffic peers,
                           double now) {
  const Vec2 from = tip();
  const Vec2 to = flat(place);
  if (lift(from, altitude) == place) return;
  lost = lost || !team.site.clear(from, to, 1e-9);
  CableStore store(team.site);
  std::vector<Swing> swings;
  const Cable after = store.drag(store.read(cable), to, &swings);
  const CableRule::Drift drift = rule.drift(
      now, cable, level, {from, to, swings, &store, after, altitude, place.z}, peers, snagged);
  altitude = place.z;
  lost = lost || drift.lost;
  level = drift.level;
  snagged = drift.snagged;
  store.write(after, cable);
}

}  // namespace tetherplan
