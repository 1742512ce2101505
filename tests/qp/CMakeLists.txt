# Ipopt's pkg-config file asks for LAPACK's development files, which its package does not bring.
find_path(IPOPT_INCLUDE_DIR IpStdCInterface.h PATH_SUFFIXES coin coin-or REQUIRED)
find_library(IPOPT_LIBRARY ipopt REQUIRED)
tetherplan_add_tests(qp ${IPOPT_LIBRARY})
target_include_directories(qp_test SYSTEM PRIVATE ${IPOPT_INCLUDE_DIR})
