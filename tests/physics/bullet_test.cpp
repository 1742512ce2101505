#include <btBulletDynamicsCommon.h>
#include <gtest/gtest.h>

#include <memory>

#include "geometry/vec.hpp"
#include "physics/script.hpp"

namespace tetherplan::test {
namespace {

btVector3 bullet(Vec3 p) { return {btScalar(p.x), btScalar(p.y), btScalar(p.z)}; }

/// The same cables as chains of rigid capsules. In place of a reel, each chain carries on behind
/// its base, where its tail slides on a rail under the reel's tension.
class CapsuleChains {
 public:
  explicit CapsuleChains(const Scenario& scenario) {
    world_.setGravity({0, 0, -9.81F});
    world_.getSolverInfo().m_numIterations = 20;
    add_body(0, ground_, btTransform::getIdentity(), 1);
    for (const Robot& robot : scenario.robots) add_chain(robot);
  }

  /// Follows the script at 0.5 N, then pulls at 3 N.
  /// @return How much cable the pull could not take back, for robots that ended at home [m].
  std::vector<double> excess_after(const Script& script) {
    const std::vector<std::vector<State>>& ticks = script.ticks();
    for (std::size_t k = 1; k < ticks.size(); ++k) {
      for (int part = 1; part <= steps_in_tick; ++part) {
        for (std::size_t robot = 0; robot < chains_.size(); ++robot) {
          chains_[robot].hitch->setPivotB(bullet(lerp(
              ticks[k - 1][robot].position, ticks[k][robot].position, 1.0 * part / steps_in_tick)));
        }
        step(0.5F);
      }
    }
    for (int k = 0; k < 1500; ++k) step(3);
    std::vector<double> excess;
    excess.reserve(chains_.size());
    for (const Chain& chain : chains_) {
      excess.push_back(
          (chain.tail_start - chain.tail->getCenterOfMassPosition()).dot(chain.backwards));
    }
    return excess;
  }

 private:
  static constexpr int steps_in_tick = 10;
  static constexpr int links = 36;
  static constexpr btScalar link_length = 0.2F;
  static constexpr btScalar radius = 0.02F;

  struct Chain {
    btPoint2PointConstraint* hitch;
    btRigidBody* tail;
    btVector3 tail_start;
    btVector3 backwards;
  };

  btRigidBody& add_body(btScalar mass, btCollisionShape& shape, const btTransform& pose,
                        int group) {
    // A thin rod's true inertia about its axis would need far more iterations.
    const btScalar inertia = mass * link_length * link_length / 4;
    btRigidBody& body = *bodies_.emplace_back(
        std::make_unique<btRigidBody>(mass, nullptr, &shape, btVector3(inertia, inertia, inertia)));
    body.setCenterOfMassTransform(pose);
    body.setFriction(std::sqrt(0.2F));  // Bullet multiplies those of the two bodies.
    body.setDamping(0.4F, 0.9F);
    body.setActivationState(DISABLE_DEACTIVATION);
    world_.addRigidBody(&body, group, ~group);
    return body;
  }

  template <class... Arguments>
  btPoint2PointConstraint* add_joint(Arguments&&... arguments) {
    joints_.push_back(
        std::make_unique<btPoint2PointConstraint>(std::forward<Arguments>(arguments)...));
    world_.addConstraint(joints_.back().get());
    return joints_.back().get();
  }

  /// @pre The cable starts along x or y.
  void add_chain(const Robot& robot) {
    const btVector3 backwards = bullet(lift(unit(robot.base - flat(robot.start)), 0));
    const btVector3 end(link_length / 2, 0, 0);
    const btQuaternion turn({0, 0, 1}, std::atan2(backwards.y(), backwards.x()));
    btVector3 joint = bullet(robot.start);
    Chain chain{.backwards = backwards};
    for (int k = 0; k < links; ++k) {
      const btScalar slope = std::asin(std::min((joint.z() - radius) / link_length, 0.4F));
      const btQuaternion rotation = turn * btQuaternion({0, 1, 0}, slope);
      const btVector3 half = quatRotate(rotation, end);
      btRigidBody& link =
          add_body(0.004F, capsule_, btTransform(rotation, joint + half), 2 << chains_.size());
      if (k == 0) {
        chain.hitch = add_joint(link, -end);
      } else {
        add_joint(*chain.tail, link, end, -end);
      }
      chain.tail = &link;
      joint += 2 * half;
    }
    chain.tail->setLinearFactor(backwards.absolute());
    chain.tail_start = chain.tail->getCenterOfMassPosition();
    chains_.push_back(chain);
  }

  void step(btScalar tension) {
    for (const Chain& chain : chains_) chain.tail->applyCentralForce(tension * chain.backwards);
    world_.stepSimulation(btScalar(Script::tick / steps_in_tick), 0);
  }

  // The world is destroyed first, while its bodies still exist.
  btStaticPlaneShape ground_{{0, 0, 1}, 0};
  btCapsuleShapeX capsule_{radius, link_length};
  std::vector<std::unique_ptr<btRigidBody>> bodies_;
  std::vector<std::unique_ptr<btPoint2PointConstraint>> joints_;
  btDefaultCollisionConfiguration configuration_;
  btCollisionDispatcher dispatcher_{&configuration_};
  btDbvtBroadphase broadphase_;
  btSequentialImpulseConstraintSolver solver_;
  btDiscreteDynamicsWorld world_{&dispatcher_, &broadphase_, &solver_, &configuration_};
  std::vector<Chain> chains_;
};

constexpr double altitude = 0.5;

/// r2 lays its cable across that of r1.
Script crossed() {
  Script script(
      open_site({{{-2.5, 0}, {-1.5, 0, altitude}}, {{0, -2.5}, {0, -1.5, altitude}}}, 4, 0.25));
  script.go(0, {1.5, 0, altitude}).go(1, {0, 1.5, altitude});
  return script;
}

void expect_both_engines_find(bool tangled, const Script& script) {
  const std::vector<double> excess = CapsuleChains(script.scenario()).excess_after(script);
  const double most = std::ranges::max(excess);
  EXPECT_TRUE(tangled ? most > 1 : std::abs(most) < 0.3) << "Bullet leaves " << most << " m";
  EXPECT_EQ(script.replay().verdict.tangled, tangled);
}

TEST(Bullet, AgreesThatTheUpperCableCanGoHomeFirst) {
  expect_both_engines_find(false, crossed().go_home(1).go_home(0));
}

TEST(Bullet, AgreesThatTheLowerCableHooksIfItGoesHomeFirst) {
  expect_both_engines_find(true, crossed().go_home(0).go_home(1));
}

TEST(Bullet, AgreesThatAHookCanBeUndone) {
  expect_both_engines_find(false, crossed().go_home(0).rewind());
}

TEST(Bullet, AgreesThatGoingRoundTheOtherRobotHooksItsCable) {
  Script script(crossed().scenario());
  script.go(0, {0, 0, altitude});
  for (const Vec2 to : {Vec2{1, 0}, {0, 1}, {-1.2, 0.2}}) script.go(1, lift(to, altitude));
  expect_both_engines_find(true, script.go_home(1).go_home(0));
}

}  // namespace
}  // namespace tetherplan::test
