#include "studio/xr/site_anchor.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "marker/layout.hpp"
#include "studio/tools/picking.hpp"
#include "studio/xr/hand_models.hpp"
#include "studio/xr/survey.hpp"

namespace pleach {
namespace {

constexpr float patience = 4;  // Seconds without a surface before the floor is guessed.
constexpr int sightingsNeeded = 3;
constexpr float agreement = 0.02F;  // Metres.

Pose upright(Vec3 position, Vec3 heading) { return {position, rotationFacing(up, -heading)}; }

}  // namespace

void SiteAnchor::update(const XrInput& input, float seconds) {
  saidFor_ -= seconds;
  world_ = input.world;
  if (!input.head) return;
  head_ = *input.head;
  for (XrPlane& plane : world_.planes) {
    if (glm::dot(plane.pose.rotation * up, head_.position - plane.pose.position) < 0)
      plane.pose.rotation *= Quat(0, 1, 0, 0);  // Half a turn about its x axis.
  }
  if (state_ == State::Seeking && !everPlaced_ && world_.anchor) {
    standAt(*world_.anchor, false);
    anchorWanted.reset();
    say("It stands where you left it.");
  }
  if (state_ == State::Seeking && world_.sheet) watchSheet(*world_.sheet);
  if (placed() && world_.anchor && !anchorWanted) followAnchor(*world_.anchor);

  const bool onLevel = world_.hit && (world_.hit->rotation * up).y > 0.7F;
  unfoundFor_ = onLevel ? 0 : unfoundFor_ + seconds;
  const Vec3 ahead = level(head_.position) + head_.heading() * 1.5F;
  const Vec3 floor = meetPlane(head_.ray(), Vec3(0), up).value_or(ahead);
  reticle_.reset();
  if (onLevel) reticle_ = upright(world_.hit->position, head_.heading());
  if (unfoundFor_ > patience && !world_.onlySheet)
    reticle_ = upright(glm::distance(floor, head_.position) < 6 ? floor : ahead, head_.heading());
}

// One sighting can be a flipped pose, so it takes a few that agree.
void SiteAnchor::watchSheet(const Pose& sheet) {
  const bool agrees = sheet_ && glm::distance(sheet.position, sheet_->position) < agreement &&
                      glm::dot(sheet.heading(), sheet_->heading()) > 0.995F;
  agreeingSightings_ = agrees ? agreeingSightings_ + 1 : 1;
  sheet_ = agrees ? upright(glm::mix(sheet_->position, sheet.position, 0.5F),
                            unit(sheet_->heading() + sheet.heading()))
                  : upright(sheet.position, sheet.heading());
  if (agreeingSightings_ >= sightingsNeeded || world_.onlySheet) standAt(*sheet_, true);
}

void SiteAnchor::followAnchor(const Pose& anchor) {
  const Vec3 from = anchor_->heading();
  rig_.spin(anchor_->position,
            math::atan2(glm::cross(from, anchor.heading()).y, glm::dot(from, anchor.heading())));
  rig_.shift(anchor.position - anchor_->position);
  anchor_ = anchor;
}

Pose SiteAnchor::footPose() const {
  return upright(rig_.toRoom(foot_), unit(rig_.toRoom(foot_ - Vec3(0, 0, 1)) - rig_.toRoom(foot_)));
}

// The sheet marks the design's origin. A tap means its middle, unless that is near the origin anyway.
void SiteAnchor::standAt(const Pose& pose, bool onSheet) {
  const Bounds bounds = workspace_.bounds();
  const bool farOff = glm::length(level(bounds.centre())) > glm::length(bounds.size());
  foot_ = onSheet ? Vec3(0) : (farOff ? level(bounds.centre()) : Vec3(0)) + up * workspace_.groundLevel();
  onSheet_ = onSheet;
  rig_.scale(Vec3(0), 1 / magnification());
  rig_.stand(foot_, pose.position, pose.heading());
  state_ = State::Placed;
  everPlaced_ = true;
  settle();
}

void SiteAnchor::settle() {
  anchor_ = footPose();
  if (placed() && !world_.onlySheet) anchorWanted = anchor_;
}

void SiteAnchor::tap(Vec3 fingertip) {
  if (state_ == State::Seeking && reticle_) standAt(*reticle_, false);
  if (state_ == State::TouchingA) {
    pointA_ = fingertip;
    state_ = State::TouchingB;
    saidFor_ = 0;
  } else if (state_ == State::TouchingB &&
             std::abs(glm::length(level(fingertip - pointA_)) - sheet::touchSpan) > 0.03) {
    state_ = State::TouchingA;
    say("Those points are not as far apart as A and B. Touch A again, and press.");
  } else if (state_ == State::TouchingB) {
    standAt(upright((pointA_ + fingertip) / 2.0F, unit(glm::cross(up, fingertip - pointA_))), true);
  }
}

bool SiteAnchor::run(std::string_view command) {
  if (command == "place" || command == "sheet") {
    state_ = command == "place" ? State::Seeking : State::TouchingA;
    sheet_.reset();
    saidFor_ = 0;
  } else if (command == "true-size") {
    turnAndScale(0, 1 / magnification());
  } else if (command == "survey") {
    say(placed() ? survey(workspace_, world_, rig_) : "Place the design first.");
  } else {
    return false;
  }
  return true;
}

void SiteAnchor::turnAndScale(float angle, float factor) {
  rig_.spin(rig_.toRoom(foot_), angle);
  rig_.scale(rig_.toRoom(foot_), factor);
}

void SiteAnchor::say(std::string message) {
  said_ = std::move(message);
  saidFor_ = said_.empty() ? 0 : 6;
}

std::string SiteAnchor::instruction() const {
  if (saidFor_ > 0) return said_;
  if (state_ == State::TouchingA)
    return "Touch point A on the sheet with your fingertip or the controller's tip, and press.";
  if (state_ == State::TouchingB) return "Now touch point B, and press.";
  if (placed()) return "";
  if (world_.onlySheet) return "Point the camera at the site sheet's black square.";
  if (!reticle_) return "Point at the floor or a table, and move slowly.";
  return unfoundFor_ > 0
             ? "No surface found. Tap to stand it where the floor should be, or use the site sheet."
             : "Tap to stand it on the ring.";
}

void SiteAnchor::dress(DrawList& list, const XrInput& input) const {
  if (!placed()) {
    list = {.views = std::move(list.views),
            .framebuffer = list.framebuffer,
            .showsGrowth = false,
            .boards = std::move(list.boards),
            .gear = std::move(list.gear)};
    Drawing marks;
    if (state_ == State::TouchingB) marks.ball(pointA_, 0.006F, rgb(0xff9d2e));
    if (state_ == State::Seeking && reticle_) {
      for (const float radius : {0.12F, 0.115F, 0.11F})
        marks.ring(reticle_->position, up, radius, rgb(0xffffff));
      marks.ball(reticle_->position, 0.012F, rgb(0xffffff));
    }
    list.overlay = transformed(std::move(marks), glm::inverse(rig_.designToRoom()));
  }
  list.passthrough = true;
  list.groundLevel = foot_.y;
  list.floorLevel = infinity;
  list.daylight = world_.light ? glm::clamp(world_.light->brightness, 0.3F, 1.0F) : 0.9F;
  if (world_.light) {
    const Vec3 toward = rig_.toDesign(Pose()).rotation * world_.light->toward;
    list.towardSun = unit(level(toward) + up * std::max(toward.y, 0.2F));
  }
  if (!placed()) return;
  for (const XrPlane& plane : world_.planes) {
    // What the design stands on, or above, can hide none of it.
    const bool beneath =
        std::abs((plane.pose.rotation * up).y) > 0.7F && plane.pose.position.y < rig_.toRoom(foot_).y + 0.05F;
    if (!beneath) list.occluders.byMesh[static_cast<size_t>(Mesh::Box)].push_back(slabOf(plane, rig_));
  }
  for (size_t i = 0; i < list.views.size(); ++i) list.views[i].realDepths = input.eyes[i].depths;
}

}  // namespace pleach
