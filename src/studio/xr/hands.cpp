// What the buttons and sticks of each source do.
#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>

#include "scene/props/site.hpp"
#include "studio/tools/select_tool.hpp"
#include "studio/tools/transform.hpp"
#include "studio/xr/immersion.hpp"

namespace pleach {
namespace {

using SourceKind = XrSource::Kind;

constexpr float pushed = 0.65F;
constexpr float centred = 0.3F;
constexpr float reach = 0.05F;  // Metres from the hand at which it takes hold.

}  // namespace

// With one controller, it holds the tools, and the menu does the moving. On a real site, people walk.
bool Immersion::moves(const XrSource& source) const {
  return !site && source.kind == SourceKind::Controller && controllers_ > 1 &&
         source.side == (leftHanded ? XrSource::Side::Right : XrSource::Side::Left);
}

Pointer Immersion::pointerOf(const XrSource& source) const {
  return {rig.toDesign(*source.ray).ray(), source.kind == SourceKind::Controller ? 0.02F : 0.03F};
}

Immersion::Hand* Immersion::handThat(Hold hold, const Hand& other) {
  for (auto& [id, hand] : hands_) {
    if (hand.hold == hold && &hand != &other) return &hand;
  }
  return nullptr;
}

void Immersion::takeInput(const XrInput& input) {
  controllers_ = static_cast<int>(std::count_if(input.sources.begin(), input.sources.end(),
                                                [](auto& s) { return s.kind == SourceKind::Controller; }));
  std::erase_if(hands_, [&](auto& entry) {
    const int id = entry.first;
    if (std::any_of(input.sources.begin(), input.sources.end(),
                    [id](const XrSource& source) { return source.id == id; }))
      return false;
    Hand& hand = hands_[id];
    if (hand.hold != Hold::Nothing && hand.hold != Hold::Spent) {
      ui.say(hand.last.kind == SourceKind::Controller
                 ? "A controller disconnected. What it held stays where it was, and Undo takes that back."
                 : "A hand was lost. What it held stays where it was, and Undo takes that back.");
    }
    end(hand, hand.last, false);
    if (ui.menuIsTurnedBy(id)) ui.menu.close();
    return true;
  });
  for (const XrSource& source : input.sources) {
    Hand& hand = hands_[source.id];
    if (source.ray) useStick(hand, source);
    useButtons(hand, source);
    const XrSource before = std::exchange(hand.last, source);
    // While a source is out of view, the last pose that it had stands in.
    if (!source.ray) std::tie(hand.last.ray, hand.last.grip) = std::tie(before.ray, before.grip);
  }
}

void Immersion::useStick(Hand& hand, const XrSource& source) {
  const int flick = hand.flicked || std::abs(source.stick.x) < pushed ? 0 : source.stick.x > 0 ? 1 : -1;
  hand.flicked = flick != 0 || (hand.flicked && std::abs(source.stick.x) > centred);
  const bool menuPressed = source.menu && !hand.last.menu;
  if (ui.menuIsTurnedBy(source.id)) {
    ui.turnMenu(flick);
    if (menuPressed) ui.menu.close();
    if (source.back && !hand.last.back && ui.menu.isOpen()) ui.menu.back();
    return;
  }
  const bool steers = moves(source) || (source.kind == SourceKind::Gaze && !site);
  if (menuPressed ? !moves(source) : flick != 0 && !steers) return ui.openMenu(head_, &source);
  if (source.back && !hand.last.back) run("escape");
  if (!steers || state_.workspace.holding || state_.tools.holding()) return;
  if (hand.aiming && glm::length(source.stick) < centred) {
    rig.teleport(head_, Arc(hand.last.ray.value_or(*source.ray).ray()).landing());
    hand.aiming = false;
  } else if (source.stick.y < -pushed) {
    hand.aiming = true;
  } else if (flick != 0 && !hand.aiming) {
    run(flick > 0 ? "right" : "left");
  }
}

void Immersion::useButtons(Hand& hand, const XrSource& source) {
  if (hand.hold != Hold::Nothing) {
    const bool held = hand.bySqueeze ? source.squeeze : source.select;
    if (!held) end(hand, source.ray ? source : hand.last, !source.cancelled || hand.bySqueeze);
    if (held && source.ray) sustain(hand, source);
  } else if (source.ray && ((source.select && !hand.last.select) || (source.squeeze && !hand.last.squeeze))) {
    hand.bySqueeze = !source.select;
    hand.hold = begin(hand, source);
  } else if (source.ray && !ui.menuIsTurnedBy(source.id)) {
    const HeadsetUi::Aim aim = ui.aim(source.ray->ray());
    ui.hover(aim, source.id);
    // Only the hand that pressed may move a tool that holds something.
    if (aim.target == HeadsetUi::Target::Nothing && !moves(source) && !state_.tools.holding())
      state_.tools.move(state_.workspace, pointerOf(source));
  }
}

Immersion::Hold Immersion::begin(Hand& hand, const XrSource& source) {
  Workspace& workspace = state_.workspace;
  hand.pressed = pointerOf(source);
  // A tap, a grab or a teleport would break into the other hand's stroke.
  const bool otherDraws = state_.tools.holding();
  if (hand.bySqueeze)
    return placing() || state_.breeding.isOpen() || otherDraws
               ? Hold::Spent
               : takeHold(hand, source, pickBlock(workspace, hand.pressed).block);
  if (ui.menuIsTurnedBy(source.id)) {
    run(ui.chooseTop());
    return Hold::Spent;
  }
  hand.target = ui.aim(source.ray->ray()).target;
  if (hand.target != HeadsetUi::Target::Nothing) {
    run(ui.handle(Phase::Press, hand.target, source));
    return Hold::Board;
  }
  if (ui.menu.isOpen()) {
    ui.menu.close();
    return Hold::Spent;
  }
  if (placing()) {
    constexpr size_t indexTip = 9;
    site->tap(source.joints.size() > indexTip        ? Vec3(source.joints[indexTip])
              : source.kind == SourceKind::Transient ? source.hand()
                                                     : source.ray->position);
    return Hold::Spent;
  }
  if (otherDraws) return Hold::Spent;
  if (teleporting_ || moves(source)) return Hold::Teleport;
  if (state_.breeding.isOpen()) {
    const auto plot = state_.breeding.plotAlong(hand.pressed.ray);
    hand.plot = plot.value_or(0);
    hand.turned = 0;
    return plot ? Hold::Plot : Hold::Spent;
  }

  // Hands have no grip button, so a pinch takes hold as well, unless it is on a handle.
  const bool pinches = source.kind == SourceKind::Hand || source.kind == SourceKind::Transient;
  if (pinches && (grab_ || handThat(Hold::Tap, hand) != nullptr)) return takeHold(hand, source, nullptr);
  if (pinches && state_.tools.is(selectTool) &&
      !state_.tools.get<SelectTool>().gizmo.isUnder(workspace, hand.pressed)) {
    const Hold hold = takeHold(hand, source, pickBlock(workspace, hand.pressed).block);
    return hold == Hold::World ? Hold::Tap : hold;
  }
  return !grab_ && state_.tools.press(workspace, hand.pressed) ? Hold::Tool : Hold::Tap;
}

// The first hand takes a block, or else the world. A second one scales what the first has.
Immersion::Hold Immersion::takeHold(Hand& hand, const XrSource& source, const Block* pointedAt) {
  Workspace& workspace = state_.workspace;
  for (const Hold first : {Hold::Carry, Hold::World, Hold::Tap}) {
    Hand* other = handThat(first, hand);
    if (other == nullptr || !other->last.ray) continue;
    span_ = std::max(glm::distance(source.hand(), other->last.hand()), 0.03F);
    if (first != Hold::Carry) other->hold = Hold::World;
    return first == Hold::Carry ? Hold::Stretch : Hold::World;
  }
  const Block* inHand = blockNear(workspace, rig.toDesign(source.hand()), reach / rig.metresPerUnit());
  const Block* block = inHand != nullptr ? inHand : pointedAt;
  // A building is all round the person, who means to move the world.
  if (block == nullptr || block->is(siteKind)) return Hold::World;
  hand.near = inHand != nullptr && source.grip;
  workspace.selection.only(block->name);
  workspace.holding = true;
  workspace.document.endGesture();
  grab_.emplace(*block, rig.toDesign(hand.near ? *source.grip : *source.ray));
  return Hold::Carry;
}

void Immersion::sustain(Hand& hand, const XrSource& source) {
  const auto spanTo = [&source](const Hand& other) {
    return std::max(glm::distance(source.hand(), other.last.hand()), 0.03F);
  };
  if (hand.hold == Hold::Board) ui.handle(Phase::Move, hand.target, source);
  if (hand.hold == Hold::Plot) {
    const Vec3 before = std::exchange(hand.pressed, pointerOf(source)).ray.direction;
    const float angle = -8 * glm::cross(before, hand.pressed.ray.direction).y;
    hand.turned += std::abs(angle);
    state_.breeding.turn(hand.plot, {angle, 0});
  }
  if (hand.hold == Hold::Tool) state_.tools.move(state_.workspace, pointerOf(source));
  if (hand.hold == Hold::Carry && (source.grip || !hand.near)) {
    const Hand* second = handThat(Hold::Stretch, hand);
    const Pose holder = rig.toDesign(hand.near ? *source.grip : *source.ray);
    stretch_ = second != nullptr ? spanTo(*second) / span_ : 1;
    grab_->carry(state_.workspace, holder, stretch_, second != nullptr, 0.015F / rig.metresPerUnit());
  }
  if (const Hand* other = hand.hold == Hold::World ? handThat(Hold::World, hand) : nullptr) {
    // The ground stays at its height.
    const Vec3 middle = level(source.hand() + other->last.hand()) / 2.0F +
                        up * rig.toRoom(up * state_.workspace.groundLevel()).y;
    const Vec3 from = level(hand.last.hand() - other->last.hand());
    const Vec3 to = level(source.hand() - other->last.hand());
    if (site)
      site->turnAndScale(math::atan2(glm::cross(from, to).y, glm::dot(from, to)), spanTo(*other) / span_);
    if (!site) rig.scale(middle, spanTo(*other) / span_);
    span_ = spanTo(*other);
  }
}

// An edit that is interrupted is kept, as far as it had got.
void Immersion::end(Hand& hand, const XrSource& source, bool completed) {
  const Hold hold = std::exchange(hand.hold, Hold::Nothing);
  if (hold == Hold::Board) ui.handle(completed ? Phase::Release : Phase::Cancel, hand.target, source);
  if (hold == Hold::Tool) state_.tools.release(state_.workspace, false);
  if (hold == Hold::Plot && completed && hand.turned < 0.3F) state_.breeding.favour(hand.plot);
  if (hold == Hold::Tap && completed) state_.tap(hand.pressed);
  if (hold == Hold::Stretch && grab_) grab_->keepStretch(std::exchange(stretch_, 1));
  if (hold == Hold::Teleport && completed) rig.teleport(head_, Arc(source.ray->ray()).landing());
  if (hold == Hold::Teleport) teleporting_ = false;
  if (hold == Hold::World && site && handThat(Hold::World, hand) != nullptr) site->settle();
  if (hold != Hold::Carry) return;
  grab_.reset();
  state_.workspace.holding = false;
  state_.workspace.document.endGesture();
}

// Buttons that are still down do nothing more until they are pressed again.
void Immersion::letGoOfEverything() {
  for (auto& [id, hand] : hands_) {
    end(hand, hand.last, false);
    hand.aiming = false;
  }
}

}  // namespace pleach
