tetherplan_add_tests(local)
