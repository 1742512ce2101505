find_package(Bullet REQUIRED)
tetherplan_add_tests(physics ${BULLET_DYNAMICS_LIBRARY} ${BULLET_COLLISION_LIBRARY}
                     ${BULLET_MATH_LIBRARY})
target_include_directories(physics_test SYSTEM PRIVATE ${BULLET_INCLUDE_DIRS})
