#pragma once

#include <ctime>
#include <memory>
#include <string>

struct evp_pkey_st;
struct x509_st;

namespace tetherplan::ros2 {

/// When a certificate holds, in seconds since 1970.
struct Validity {
  std::time_t from = 0;
  std::time_t until = 0;
};

/// A new P-256 key and its X.509 certificate. All of it throws Error if OpenSSL fails.
class Identity {
 public:
  /// @param authority Who vouches for it. Null makes it an authority, which vouches for itself.
  Identity(const std::string& name, Validity validity, const Identity* authority);

  /// As PEM.
  std::string certificate() const;
  std::string private_key() const;

  /// The text and its signature, as S/MIME.
  std::string sign(const std::string& text) const;

 private:
  std::shared_ptr<evp_pkey_st> key_;
  std::shared_ptr<x509_st> certificate_;
};

}  // namespace tetherplan::ros2
