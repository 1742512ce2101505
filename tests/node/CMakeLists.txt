# The Python tests beside these need a ROS 2 client and root, so `make test-all` runs them.
if(TARGET tetherplan_node)
  tetherplan_add_tests(node tetherplan_node)
  # Fast DDS 2.9 deletes its own statistics with the wrong size, which no suppression can name.
  set_tests_properties(node PROPERTIES ENVIRONMENT ASAN_OPTIONS=new_delete_type_mismatch=0)
endif()
