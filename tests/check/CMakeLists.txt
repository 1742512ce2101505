tetherplan_add_tests(check)
