find_package(PNG REQUIRED)
tetherplan_add_tests(io PNG::PNG)
