# The Python tests beside these need a ROS 2 client and root, so `make test-all` runs them.
if(TARGET tetherplan_node)
  tetherplan_add_tests(node tetherplan_node)
endif()
