// Units that are rigidly joined are one body. A hinged unit rolls round its mother's centre.
#include "models/creature/trial.hpp"

// clang-format off
#include "models/creature/physics/bullet_math.hpp"
// clang-format on

#include <BulletCollision/CollisionDispatch/btCompoundCompoundCollisionAlgorithm.h>
#include <btBulletDynamicsCommon.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace pleach {
namespace {

constexpr float widestSwing = 0.8F, fastestSwing = 4;  // Radians, and those in a second.

constexpr float groundReach = 50;
constexpr float steadying = 3;  // Limbs turn as if hollow and larger, which keeps the joints tight.

btVector3 toBullet(Vec3 v) { return {v.x, v.y, v.z}; }
Vec3 fromBullet(const btVector3& v) { return {v.x(), v.y(), v.z()}; }
btTransform placedAt(Vec3 at) { return btTransform(btQuaternion::getIdentity(), toBullet(at)); }

// Units that touch from the start, as a mother and her daughter do, never push each other away.
bool mayCollide(const btCollisionShape* first, const btCollisionShape* second) {
  const auto *a = static_cast<const PushPlan::Unit*>(first->getUserPointer()),
             *b = static_cast<const PushPlan::Unit*>(second->getUserPointer());
  return a == nullptr || b == nullptr ||
         glm::distance(a->centre, b->centre) > 1.02F * (a->radius + b->radius);
}

// Bullet numbers its bodies from one counter, which it does not guard.
std::unique_ptr<btRigidBody> newBody(btCollisionShape& shape, float mass, const btVector3& inertia) {
  static std::mutex counter;
  const std::lock_guard<std::mutex> lock(counter);
  return std::make_unique<btRigidBody>(mass, nullptr, &shape, inertia);
}

class Arena {
 public:
  explicit Arena(const PushPlan& plan)
      : plan_(plan), limbs_(plan.units.size()), activity_(plan.units.size()) {
    static const bool filters = (gCompoundCompoundChildShapePairCallback = mayCollide) != nullptr;
    static_cast<void>(filters);
    world_.setGravity({0, -9.81F, 0});
    world_.getDispatchInfo().m_deterministicOverlappingPairs = true;
    world_.getSolverInfo().m_numIterations = 20;
    world_.getSolverInfo().m_solverMode |= SOLVER_USE_2_FRICTION_DIRECTIONS;
    add(own<btStaticPlaneShape>(btVector3(0, 1, 0), 0.0F), placedAt(Vec3(0)), 0, {0, 0, 0}, 1, UnderBalls);
    add(own<btBoxShape>(btVector3(groundReach, 1, groundReach)), placedAt(-up), 0, {0, 0, 0}, 1, UnderBlock);
    for (const auto& [centre, half, turn, round] : plan.obstacles) {
      btCollisionShape& shape = round != 0
                                    ? static_cast<btCollisionShape&>(own<btCylinderShape>(toBullet(half)))
                                    : own<btBoxShape>(toBullet(half));
      add(shape, btTransform({turn.x, turn.y, turn.z, turn.w}, toBullet(centre)), 0, {0, 0, 0}, 1, Standing);
    }
    for (size_t i = 0; i < plan.units.size(); ++i) {
      if (plan.units[i].mother < 0 || plan.units[i].isHinged()) addLimb(i);
    }
  }

  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena() {
    for (const auto& hinge : hinges_) world_.removeConstraint(hinge.get());
    for (const auto& body : bodies_) world_.removeRigidBody(body.get());
  }

  PushRecord run() && {
    for (uint32_t frame = 0; frame < PushPlan::framesOfSettling; ++frame) {
      advance();
      // One that is slow to settle goes on with it unseen.
      for (int more = 0; frame + 1 == PushPlan::framesOfSettling && more < 150 && !isAtRest(); ++more)
        advance();
      record();
    }
    addBlock();
    for (uint32_t frame = 0; frame < plan_.terms.frames; ++frame) {
      think(static_cast<float>(frame) / PushPlan::framesInASecond);
      advance();
      record();
    }
    return std::move(record_);
  }

 private:
  // A plane meets balls exactly, but a box at only one corner at a time. So the block has a box to stand on.
  enum Part : uint8_t { Ball = 1, Block = 2, UnderBalls = 4, UnderBlock = 8, Standing = 16 };
  // What a unit is part of.
  struct Limb {
    btRigidBody* body = nullptr;
    btTransform within;
    btHingeConstraint* hinge = nullptr;
  };
  using Activity = std::array<float, neuronKinds>;

  template <class Shape, class... Arguments>
  Shape& own(Arguments... arguments) {
    return static_cast<Shape&>(*shapes_.emplace_back(std::make_unique<Shape>(arguments...)));
  }

  btRigidBody& add(btCollisionShape& shape, const btTransform& at, float mass, const btVector3& inertia,
                   float friction, Part part) {
    btRigidBody& body = *bodies_.emplace_back(newBody(shape, mass, inertia));
    body.setCenterOfMassTransform(at);
    body.setFriction(friction);
    if (mass > 0) body.setActivationState(DISABLE_DEACTIVATION);
    const int meets = part == Ball    ? Ball | Block | UnderBalls | Standing
                      : part == Block ? Ball | UnderBlock | Standing
                                      : Ball | Block;
    world_.addRigidBody(&body, part, meets);
    return body;
  }

  // That unit, and all that are rigidly joined to it.
  void addLimb(size_t first) {
    auto& shape = own<btCompoundShape>(false);
    std::vector<size_t> members;
    std::vector<float> masses;
    float whole = 0;
    for (size_t i = first; i < plan_.units.size(); ++i) {
      const PushPlan::Unit& unit = plan_.units[i];
      if (i != first && (unit.isHinged() || std::count(members.begin(), members.end(), unit.mother) == 0))
        continue;
      auto& ball = own<btSphereShape>(unit.radius);
      ball.setUserPointer(const_cast<PushPlan::Unit*>(&unit));
      shape.addChildShape(placedAt(unit.centre), &ball);
      members.push_back(i);
      whole += masses.emplace_back(plan_.terms.density * 4.18879F * unit.radius * unit.radius * unit.radius);
    }
    btTransform frame;
    btVector3 inertia;
    shape.calculatePrincipalAxisTransform(masses.data(), frame, inertia);
    for (size_t i = 0; i < members.size(); ++i)
      shape.updateChildTransform(static_cast<int>(i),
                                 frame.inverse() * placedAt(plan_.units[members[i]].centre));
    btRigidBody& body = add(shape, frame, whole, inertia * steadying, plan_.terms.friction, Ball);
    body.setDamping(0, 0.6F);  // Or a row of balls would roll for ever.
    for (size_t i = 0; i < members.size(); ++i)
      limbs_[members[i]] = {&body, shape.getChildTransform(static_cast<int>(i))};
    if (plan_.units[first].isHinged()) addHinge(first);
  }

  void addHinge(size_t index) {
    const PushPlan::Unit& unit = plan_.units[index];
    const Vec3 along = directionOfSite(unit.site), toward = directionOfSite(unit.nerves.motorSite);
    const Vec3 axis = unit.site / 2 != unit.nerves.motorSite / 2
                          ? glm::cross(along, toward)
                          : directionOfSite((unit.nerves.motorSite + 2) % siteCount);
    const Quat turn = rotationFacing(along, axis);
    const btTransform pivot({turn.x, turn.y, turn.z, turn.w}, toBullet(plan_.units[unit.mother].centre));
    btRigidBody &mother = *limbs_[unit.mother].body, &daughter = *limbs_[index].body;
    btHingeConstraint& hinge = *hinges_.emplace_back(
        std::make_unique<btHingeConstraint>(mother, daughter, mother.getWorldTransform().inverse() * pivot,
                                            daughter.getWorldTransform().inverse() * pivot));
    hinge.setLimit(-1.3F * widestSwing, 1.3F * widestSwing);
    world_.addConstraint(&hinge);
    limbs_[index].hinge = &hinge;
  }

  // Whatever the body has done so far earns it nothing: it is stopped, and the block stands clear of it
  // and of all else.
  void addBlock() {
    const PushPlan::Terms& terms = plan_.terms;
    float front = -infinity, middle = 0;
    for (size_t i = 0; i < limbs_.size(); ++i) {
      const btVector3 at = poseOf(i).getOrigin();
      front = std::max(front, at.x() + plan_.units[i].radius);
      middle += at.z() / static_cast<float>(limbs_.size());
      limbs_[i].body->setLinearVelocity({0, 0, 0});
      limbs_[i].body->setAngularVelocity({0, 0, 0});
    }
    const float half = terms.blockSide / 2;
    auto& shape = own<btBoxShape>(btVector3(half, half, half));
    shape.setMargin(half / 20);
    btVector3 inertia;
    shape.calculateLocalInertia(terms.blockMass, inertia);
    block_ = &add(shape, placedAt({front + terms.gap + half, half, middle}), terms.blockMass, inertia,
                  terms.friction, Block);
    for (int tries = 0; tries < 400 && isInsideAnObstacle(*block_); ++tries)
      block_->translate({half / 2, 0, 0});
    block_->setInterpolationWorldTransform(block_->getWorldTransform());
    block_->setLinearVelocity({terms.launch, 0, 0});
    for (size_t frame = 0; frame < PushPlan::framesOfSettling; ++frame)
      record_.poses[(frame + 1) * (limbs_.size() + 1) - 1] = recorded(block_->getWorldTransform());
    record_.work = 0;
  }

  btTransform poseOf(size_t unit) const {
    return limbs_[unit].body->getWorldTransform() * limbs_[unit].within;
  }
  static PushRecord::Pose recorded(const btTransform& pose) {
    const btQuaternion turn = pose.getRotation();
    return {fromBullet(pose.getOrigin()), Quat(turn.w(), turn.x(), turn.y(), turn.z())};
  }

  Activity sensed(size_t index, float seconds) const {
    const PushPlan::Unit& unit = plan_.units[index];
    const btTransform pose = poseOf(index);
    const btVector3 inBlock = block_->getWorldTransform().invXform(pose.getOrigin());
    const float toBlock =
        glm::length(glm::max(glm::abs(fromBullet(inBlock)) - plan_.terms.blockSide / 2, 0.0F));
    const bool touches = std::min(pose.getOrigin().y(), toBlock) < 1.05F * unit.radius;
    return {touches ? 1.0F : -1.0F,
            limbs_[index].hinge != nullptr ? limbs_[index].hinge->getHingeAngle() / widestSwing : 0,
            pleach::unit(fromBullet(pose.invXform(block_->getWorldTransform().getOrigin()))).z,
            math::sin(2 * math::pi * (unit.nerves.phase + unit.nerves.hertz * seconds)),
            1,
            activity_[index][static_cast<size_t>(Neuron::Hidden)]};
  }

  void think(float seconds) {
    const auto weighed = [](const Nerves::Weights& weights, const Activity& activity) {
      float sum = 0;
      for (size_t i = 0; i < weights.size(); ++i) sum += weights[i] * activity[i];
      return sum;
    };
    for (size_t i = 0; i < limbs_.size(); ++i) {
      const PushPlan::Unit& unit = plan_.units[i];
      Activity now = sensed(i, seconds);
      for (size_t kind = 0; kind < neuronKinds; ++kind)
        now[kind] *= unit.nerves.has(static_cast<Neuron>(kind)) ? 1 : 0;
      float &hidden = now[static_cast<size_t>(Neuron::Hidden)],
            &motor = now[static_cast<size_t>(Neuron::Motor)];
      if (unit.nerves.has(Neuron::Hidden))
        hidden += 0.25F * (std::clamp(weighed(unit.nerves.toHidden, now), -1.0F, 1.0F) - hidden);
      if (unit.isHinged()) {
        const float wanted =
            weighed(unit.nerves.toMotor, now) + weighed(unit.nerves.fromMother, activity_[unit.mother]);
        motor =
            glm::mix(activity_[i][static_cast<size_t>(Neuron::Motor)], std::clamp(wanted, -1.0F, 1.0F), 0.4F);
      }
      activity_[i] = now;
    }
  }

  // A motor is a servo of limited speed and torque, so nothing is won by shaking.
  void advance() {
    const float tick = 1.0F / static_cast<float>(PushPlan::framesInASecond * plan_.terms.ticksInAFrame);
    for (uint32_t ticks = 0; ticks < plan_.terms.ticksInAFrame; ++ticks) {
      for (size_t i = 0; i < limbs_.size(); ++i) {
        btHingeConstraint* hinge = limbs_[i].hinge;
        if (hinge == nullptr) continue;
        const float off =
            widestSwing * activity_[i][static_cast<size_t>(Neuron::Motor)] - hinge->getHingeAngle();
        const float speed = std::clamp(12 * off, -fastestSwing, fastestSwing);
        hinge->enableAngularMotor(true, speed, plan_.terms.torque * tick);
        record_.work += plan_.terms.torque * std::abs(speed) * tick;
      }
      world_.stepSimulation(tick, 0);
    }
  }

  bool isAtRest() const {
    return std::all_of(limbs_.begin(), limbs_.end(),
                       [](const Limb& limb) { return limb.body->getLinearVelocity().length() < 0.005F; });
  }

  bool isInsideAnObstacle(btRigidBody& body) {
    struct Overlap : btCollisionWorld::ContactResultCallback {
      bool found = false;
      btScalar addSingleResult(btManifoldPoint& point, const btCollisionObjectWrapper* /*a*/, int /*partA*/,
                               int /*indexA*/, const btCollisionObjectWrapper* /*b*/, int /*partB*/,
                               int /*indexB*/) override {
        found = found || point.getDistance() < -1e-3F;
        return 0;
      }
    } overlap;
    overlap.m_collisionFilterGroup = Block;
    overlap.m_collisionFilterMask = Standing;
    world_.contactTest(&body, overlap);
    return overlap.found;
  }

  void record() {
    for (size_t i = 0; i < limbs_.size(); ++i) {
      record_.poses.push_back(recorded(poseOf(i)));
      record_.motors.push_back(activity_[i][static_cast<size_t>(Neuron::Motor)]);
      if (const int32_t mother = plan_.units[i].mother; mother >= 0)
        record_.widestGap =
            std::max(record_.widestGap, std::abs(poseOf(i).getOrigin().distance(poseOf(mother).getOrigin()) /
                                                     (plan_.units[i].radius + plan_.units[mother].radius) -
                                                 1));
    }
    record_.poses.push_back(recorded(block_ != nullptr ? block_->getWorldTransform() : placedAt(Vec3(0))));
  }

  static btDefaultCollisionConstructionInfo smallPools() {
    btDefaultCollisionConstructionInfo pools;
    pools.m_defaultMaxPersistentManifoldPoolSize = pools.m_defaultMaxCollisionAlgorithmPoolSize = 128;
    return pools;
  }

  const PushPlan& plan_;
  std::vector<std::unique_ptr<btCollisionShape>> shapes_;
  std::vector<std::unique_ptr<btRigidBody>> bodies_;
  std::vector<std::unique_ptr<btHingeConstraint>> hinges_;
  btDefaultCollisionConfiguration configuration_{smallPools()};
  btCollisionDispatcher dispatcher_{&configuration_};
  btDbvtBroadphase broadphase_;
  btSequentialImpulseConstraintSolver solver_;
  btDiscreteDynamicsWorld world_{&dispatcher_, &broadphase_, &solver_, &configuration_};
  std::vector<Limb> limbs_;  // By unit.
  std::vector<Activity> activity_;
  btRigidBody* block_ = nullptr;
  PushRecord record_;
};

}  // namespace

PushRecord tryPushing(const PushPlan& plan) { return Arena(plan).run(); }

}  // namespace pleach
