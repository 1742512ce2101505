tetherplan_add_tests(core)
