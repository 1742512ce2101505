tetherplan_add_tests(agent)
