#include "studio/xr/immersion.hpp"

#include "studio/xr/gear.hpp"

namespace pleach {
namespace {

constexpr float snapTurn = math::radians(30);
constexpr float handleAngle = 0.13F;
constexpr float tabletopSize = 0.8F;  // Metres.

}  // namespace

// Things small enough stand on a table at their true size; others stand on the floor.
void Immersion::present(bool tabletop, bool lifeSize) {
  const Workbench& bench = shop_.bench;
  const float unit = bench.cast().design().settings.number("unit");
  const Vec3 size = bench.bounds().size();
  const float longest = std::max({size.x, size.y, size.z, 1e-4F});
  const bool small = unit <= 0.02F && longest * unit < 1.2F;
  const bool shrinks = tabletop || (!lifeSize && longest * unit > 150);
  rig.present(head_, bench.bounds(), bench.groundLevel(), shrinks ? tabletopSize / longest : unit,
              shrinks || small);
  presented_ = true;
}

void Immersion::run(const std::string& command) {
  if (command.empty() || (site && site->run(command))) return;
  if (command == "menu") {
    cockpit.menu.isOpen() ? cockpit.menu.close() : cockpit.openMenu(head_, nullptr);
  } else if (site &&
             (command == "left" || command == "right" || command == "larger" || command == "smaller")) {
    site->turnAndScale(command == "left"    ? snapTurn / 2
                       : command == "right" ? -snapTurn / 2
                                            : 0,
                       command == "larger"    ? 1.5F
                       : command == "smaller" ? 1 / 1.5F
                                              : 1);
    site->settle();
  } else if (command == "left" || command == "right") {
    rig.turn(head_, command == "left" ? snapTurn : -snapTurn);
  } else if (command == "larger" || command == "smaller") {
    rig.scale(rig.toRoom(level(shop_.bench.bounds().centre()) + up * shop_.bench.groundLevel()),
              command == "larger" ? 1.5F : 1 / 1.5F);
  } else if (command == "tabletop" || command == "life-size") {
    present(command == "tabletop", true);
  } else if (command == "swap") {
    leftHanded = !leftHanded;
  } else if (command == "leave" || command == "guide" || command.starts_with("open ")) {
    letGoOfEverything();
    request = command;
  } else {
    teleporting_ = command == "teleport";
    if (grab_) letGoOfEverything();
    shop_.run(command);
  }
}

Scene Immersion::frame(const XrInput& input, float seconds, bool shapesAreCurrent, ImDrawData*& picture) {
  picture = nullptr;
  shop_.bench.refresh();
  if (!input.head || !input.focused) letGoOfEverything();
  if (input.head && !tracked_) cockpit.say("Tracking was lost for a moment. Your design is as you left it.");
  tracked_ = input.head.has_value() || !presented_;
  if (!input.head || input.eyes.empty()) return {.framebuffer = input.framebuffer};

  head_ = *input.head;
  if (site && !std::exchange(presented_, true)) site->redesigned();
  if (site) site->update(input, seconds);
  if (!presented_ && shapesAreCurrent && !shop_.nursery.isOpen()) {
    rigOfGarden_.reset();
    present(false, false);
    cockpit.recentre();
  }
  if (input.focused) takeInput(input);
  shop_.advance(seconds);
  followNurseryAndViews();
  if (shop_.nursery.isOpen()) shop_.nursery.advance(seconds);
  cockpit.arrange(head_, input.sources, seconds);
  const std::string instruction =
      site                      ? site->instruction()
      : teleporting_            ? "Point at the floor, press, and let go."
      : !shop_.nursery.isOpen() ? ""
      : shop_.nursery.waiting() ? "Breeding..."
                                : "Tap your favourites and drag to turn them. Then choose Breed in the menu.";
  picture = cockpit.draw(seconds, instruction.empty() ? shop_.tools.hint() : instruction);
  shop_.bench.refresh();

  Scene scene = shop_.nursery.isOpen() ? shop_.nursery.inRoom()
                                       : shop_.scene(rig.toDesign(head_.position), handleAngle);
  scene.framebuffer = input.framebuffer;
  for (const XrEye& eye : input.eyes)
    scene.views.push_back(
        {glm::inverse(eye.pose.matrix()) * rig.designToRoom(), eye.projection, eye.viewport});
  scene.floorLevel = rig.toDesign(Vec3(0)).y;
  addGear(scene, input);
  addBoards(scene);
  if (site) site->dress(scene, input);
  return scene;
}

// A saved view is gone to as by a teleport and a turn.
void Immersion::followNurseryAndViews() {
  if (shop_.nursery.isOpen() && !rigOfGarden_) {
    rigOfGarden_ = std::exchange(rig, Rig());
    rig.stand(Vec3(0), level(head_.position), head_.heading());
  }
  if (!shop_.nursery.isOpen() && rigOfGarden_) rig = *std::exchange(rigOfGarden_, {});
  if (const auto view = std::exchange(shop_.tools.wantedView, {}); view && !site) {
    const Quat yaw = rotationAbout(up, math::radians((*view)[3]));
    const Vec3 eye =
        Vec3((*view)[0], 0, (*view)[2]) + yaw * Vec3(0, 0, (*view)[5] * math::cos(math::radians((*view)[4])));
    rig.stand(eye, level(head_.position) + up * rig.toRoom(Vec3(0)).y, glm::conjugate(yaw) * head_.heading());
  }
  const Pose head = rig.toDesign(head_);
  const float distance = std::max(glm::distance(head.position, shop_.bench.bounds().centre()), 1e-3F);
  const Vec3 back = -head.ray().direction;
  const Vec3 target = head.position - back * distance;
  shop_.tools.view = {target.x,
                      target.y,
                      target.z,
                      math::degrees(math::atan2(back.x, back.z)),
                      math::degrees(math::atan2(back.y, glm::length(level(back)))),
                      distance};
}

void Immersion::addGear(Scene& scene, const XrInput& input) {
  Drawing gear;
  cockpit.boards.moveTag.pose.reset();
  cockpit.boards.toolTag.pose.reset();
  for (const XrSource& source : input.sources) {
    if (!source.ray || !input.focused) continue;
    const Hand& hand = hands_[source.id];
    drawSource(gear, source, moves(source) ? moveColor : toolColor);
    if (cockpit.menuIsTurnedBy(source.id)) continue;
    if (source.kind == XrSource::Kind::Controller) {
      (moves(source) ? cockpit.boards.moveTag : cockpit.boards.toolTag)
          .face(source.ray->place({0, 0.07F, -0.02F}), head_.position);
    }
    const Cockpit::Aim aim = cockpit.aim(source.ray->ray());
    const bool onBoard = aim.target != Cockpit::Target::Nothing;
    if (hand.aiming || hand.hold == Hold::Teleport || (teleporting_ && !onBoard)) {
      drawArc(gear, Arc(source.ray->ray()));
    } else if (onBoard) {
      drawRay(gear, source, aim.touch.distance, true);
    } else if (!moves(source)) {
      const Pick pick =
          nearer(pickBlock(shop_.bench, pointerOf(source)), pickSurface(shop_.bench, pointerOf(source)));
      drawRay(gear, source, pick ? pick.distance * rig.metresPerUnit() : 3, static_cast<bool>(pick));
    }
  }
  scene.gear = transformed(std::move(gear), glm::inverse(rig.designToRoom()));
}

void Immersion::addBoards(Scene& scene) const {
  const Mat4 roomToDesign = glm::inverse(rig.designToRoom());
  for (const Board* board : cockpit.boards.all()) {
    if (!board->pose) continue;
    Mat4 placement = board->pose->matrix();
    placement[0] *= board->size.x * board->metresPerPixel / 2;
    placement[1] *= board->size.y * board->metresPerPixel / 2;
    scene.boards.push_back({roomToDesign * placement,
                            Vec4(board->corner / Boards::pictureSize, board->size / Boards::pictureSize)});
  }
}

}  // namespace pleach
