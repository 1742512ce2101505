tetherplan_add_tests(word)
