tetherplan_add_tests(route)
