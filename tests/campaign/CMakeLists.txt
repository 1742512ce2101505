# Generated missions: a library for the tests, and a program for long campaigns.
find_package(Threads REQUIRED)

add_library(tetherplan_missions STATIC aircraft.cpp ceiling_use.cpp generator.cpp ground.cpp
            layout.cpp mishaps.cpp rough_host.cpp shrink.cpp taut.cpp trial.cpp witness.cpp)
tetherplan_configure(tetherplan_missions)
target_include_directories(tetherplan_missions PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(tetherplan_missions PUBLIC tetherplan fmt::fmt)

add_executable(tetherplan_campaign main.cpp)
tetherplan_configure(tetherplan_campaign)
target_link_libraries(tetherplan_campaign PRIVATE tetherplan_missions Threads::Threads)
add_test(NAME campaign COMMAND tetherplan_campaign --count 20 --threads 2)
add_test(NAME vehicle_campaign COMMAND tetherplan_campaign --vehicle --count 12 --threads 2)
add_test(NAME taut_campaign COMMAND tetherplan_campaign --taut --count 20 --threads 2)
add_test(NAME taut_vehicle_campaign COMMAND tetherplan_campaign --taut --vehicle --count 8 --threads 2)
add_test(NAME aircraft_campaign COMMAND tetherplan_campaign --aircraft --count 6 --threads 2)
# An aircraft that is held up must not hide that by chasing an altitude that shifts with its own.
add_test(NAME altitude_chase COMMAND tetherplan_campaign --vehicle --first 71776 --count 1
         --patience 900)
set_tests_properties(aircraft_campaign altitude_chase PROPERTIES LABELS slow)
