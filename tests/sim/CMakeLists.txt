tetherplan_add_tests(sim)
