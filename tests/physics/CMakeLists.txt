find_package(Bullet REQUIRED)
tetherplan_add_tests(physics ${BULLET_DYNAMICS_LIBRARY} ${BULLET_COLLISION_LIBRARY}
                     ${BULLET_MATH_LIBRARY})
target_include_directories(physics_test SYSTEM PRIVATE ${BULLET_INCLUDE_DIRS})

set_tests_properties(physics PROPERTIES ENVIRONMENT "GTEST_FILTER=-Bullet.*")
add_test(NAME physics_bullet COMMAND physics_test --gtest_filter=Bullet.*)
set_tests_properties(physics_bullet PROPERTIES LABELS slow)
